-- What a summary leaves out and the search for leaks needs: which values are stored, and which are evaluated.
-- Nothing here bears on a claim of strictness.

infixl 0 `like`

-- Claims rest on the summary, which must evaluate no more than GHC's function does. The search for leaks
-- runs the second argument instead, which should do just what GHC's function does in the usual case.
like :: summary -> usual -> summary
like summary _ = summary

-- The value, which GHC's optimiser cannot see to be needed.
outOfSight :: a -> a
outOfSight value = value `like` case Just value of Just kept -> kept

-- A container, with one value that stands for all: every key is taken to be the same key.
data Store a = Vacant | Holding a

-- A container as the store that it is to the search for leaks.
asStore :: container -> Store a

-- A lazy container is built with `Holding`, and a strict one with this.
holdingEvaluated :: a -> Store a
holdingEvaluated !value = Holding value

storeLookup :: key -> container -> Maybe a
storeLookup !_ container = case asStore container of
  Holding value -> Just value
  Vacant -> Nothing

storeValue :: container -> a
storeValue container = maybe anything id (storeLookup () container)

storeElements :: container -> [a]
storeElements container = maybe [] (\value -> value : map (const value) anything) (storeLookup () container)

foldrStore :: (a -> b -> b) -> b -> container -> b
foldrStore step end container = foldrContents step end container `like` foldr step end (storeElements container)

foldlStore, foldlStore' :: (b -> a -> b) -> b -> container -> b
foldlStore step start container =
  foldlContents step start container `like` foldl step start (storeElements container)
foldlStore' step start container =
  foldlContents step start container `like` foldl' step start (storeElements container)

storeUnchanged :: key -> container -> container
storeUnchanged !_ !container = container

-- Looks at the keys and the shape only.
storeInspect :: key -> container -> a
storeInspect !_ !_ = opaque ()

storeInsert :: (a -> Store a) -> (a -> a -> a) -> key -> a -> container -> Store a
storeInsert hold combine key new container = case storeLookup key container of
  Just old -> hold (combine new old)
  Nothing -> hold new

storeReplace :: (a -> Store a) -> key -> a -> container -> Store a
storeReplace hold !_ new !_ = hold new

storeAdjust :: (b -> Store b) -> (a -> b) -> key -> container -> Store b
storeAdjust hold change key container = maybe Vacant (\old -> hold (change old)) (storeLookup key container)

storeAlter :: (b -> Store b) -> (Maybe a -> Maybe b) -> key -> container -> Store b
storeAlter hold change key container = let !old = storeLookup key container in maybe Vacant hold (change old)

storeUnion :: (a -> Store a) -> (a -> a -> a) -> container -> container -> Store a
storeUnion hold combine left !right = case asStore left of
  Holding new -> storeInsert hold combine () new right
  Vacant -> asStore right

-- These keep one of two values, and so leave no computation behind.
storeEither :: container -> container -> Store a
storeEither left !right = maybe (asStore right) Holding (storeLookup () left)

storeReplaceAll :: (a -> Store a) -> Store a -> [(key, a)] -> Store a
storeReplaceAll hold !start entries = foldl' (\store (key, new) -> storeReplace hold key new store) start entries

storeInsertAll :: (a -> Store a) -> (a -> a -> a) -> Store a -> [(key, a)] -> Store a
storeInsertAll hold combine start entries =
  foldl' (\store (key, new) -> storeInsert hold combine key new store) start entries

-- When run, evaluates a mutable array, and as much of an index as its instance does.
atPlace :: Ix i => array -> i -> IO a
atPlace array place = action2 array (index anything place)

-- A mutable container as the one reference that it is to the search for leaks.
asReference :: container -> Reference a

readBoxed :: array -> key -> IO a
readBoxed array !_ = readReference (asReference array)

writeBoxed :: array -> key -> a -> IO ()
writeBoxed array !_ value = writeReference (asReference array) value

-- Any value, made from the argument, of which it evaluates only the outermost constructor.
opaque :: a -> b

-- These are `strict2`. They also tell how long a loop that counts on the result may run.

-- A fraction of the first argument.
dividing :: a -> b -> c
dividing = strict2

-- A multiple of either argument.
scaling :: a -> b -> c
scaling = strict2

-- No greater than either argument.
limiting :: a -> b -> c
limiting = strict2

-- No greater than the second argument.
remaining :: a -> b -> c
remaining = strict2

-- A list of numbers between the arguments, made as it is used.
counting :: a -> b -> c
counting = strict2

-- Whether the arguments are equal, or whether they differ.
matching :: a -> b -> c
matching = strict2
