-- Building blocks for summaries: each evaluates something, then gives any value.

strict3 :: a -> b -> c -> d
strict3 !_ !_ !_ = anything

strictSpine :: [a] -> b
strictSpine [] = anything
strictSpine (_ : rest) = strictSpine rest

strictElements :: [a] -> b
strictElements [] = anything
strictElements (!_ : rest) = strictElements rest

-- Evaluates `part` of each element.
strictEach :: (a -> b) -> [a] -> c
strictEach _ [] = anything
strictEach part (item : rest) = part item `seq` strictEach part rest

oneOf :: a -> a -> a
oneOf first second = if anything then first else second

-- Folds over a container whose contents are not tracked.
foldrContents :: (a -> b -> b) -> b -> container -> b
foldrContents step end !container =
  oneOf end (step (anything `like` storeValue container) (foldrContents step end container))

foldlContents :: (b -> a -> b) -> b -> container -> b
foldlContents step start container = foldrContents (flip step) start container
