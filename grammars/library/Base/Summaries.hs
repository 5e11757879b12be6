-- Building blocks for summaries: each evaluates something, then gives any value.

strict3 :: a -> b -> c -> d
strict3 !_ !_ !_ = anything

strictSpine :: [a] -> b
strictSpine [] = anything
strictSpine (_ : rest) = strictSpine rest

strictElements :: [a] -> b
strictElements [] = anything
strictElements (!_ : rest) = strictElements rest
