{-# LANGUAGE CPP, RankNTypes #-}
module Data.Vector
  ( Vector, (!), (!?), (++), (//), accum, accumulate, accumulate_, all, and, any, backpermute, break, catMaybes,
    cmpBy, concat, concatMap, cons, constructN, constructrN, copy, create, createT, drop, dropWhile, elem,
    elemIndex, elemIndices, empty, enumFromN, enumFromStepN, enumFromThenTo, enumFromTo, eqBy, filter, filterM,
    find, findIndex, findIndices, fold1M, fold1M', fold1M'_, fold1M_, foldM, foldM', foldM'_, foldM_, foldMap,
    foldMap', foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', forM, forM_, force, freeze, fromArray,
    fromList, fromListN, generate, generateM, head, headM, ifilter, ifoldM, ifoldM', ifoldM'_, ifoldM_, ifoldl,
    ifoldl', ifoldr, ifoldr', iforM, iforM_, imap, imapM, imapM_, imapMaybe, imapMaybeM, indexM, indexed, init,
    iscanl, iscanl', iscanr, iscanr', iterateN, iterateNM, izipWith, izipWith3, izipWith4, izipWith5, izipWith6,
    izipWithM, izipWithM_, last, lastM, length, map, mapM, mapM_, mapMaybe, mapMaybeM, maxIndex, maxIndexBy,
    maximum, maximumBy, minIndex, minIndexBy, minimum, minimumBy, modify, notElem, null, or, partition,
    partitionWith, postscanl, postscanl', postscanr, postscanr', prescanl, prescanl', prescanr, prescanr', product,
    replicate, replicateM, reverse, scanl, scanl', scanl1, scanl1', scanr, scanr', scanr1, scanr1', sequence,
    sequence_, singleton, slice, snoc, span, splitAt, sum, tail, take, takeWhile, thaw, toArray, toList, uncons,
    unfoldr, unfoldrExactN, unfoldrExactNM, unfoldrM, unfoldrN, unfoldrNM, uniq, unsafeAccum, unsafeAccumulate,
    unsafeAccumulate_, unsafeBackpermute, unsafeCopy, unsafeDrop, unsafeFreeze, unsafeHead, unsafeHeadM,
    unsafeIndex, unsafeIndexM, unsafeInit, unsafeLast, unsafeLastM, unsafeSlice, unsafeTail, unsafeTake, unsafeThaw,
    unsafeUpd, unsafeUpdate, unsafeUpdate_, unsnoc, unstablePartition, unzip, unzip3, unzip4, unzip5, unzip6,
    update, update_, zip, zip3, zip4, zip5, zip6, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWithM,
    zipWithM_, MVector, convert,
#if __GLASGOW_HASKELL__ > 900
    breakR, findIndexR, group, groupBy, maximumOn, minimumOn, spanR, toArraySlice, unsafeFromArraySlice,
#endif
  )
where

import Base hiding ((++), all, and, any, break, concat, concatMap, drop, dropWhile, elem, empty, enumFromThenTo,
    enumFromTo, filter, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, head, init, last, length,
    map, mapM, mapM_, maximum, minimum, notElem, null, or, product, replicate, reverse, scanl, scanl1, scanr,
    scanr1, sequence, sequence_, span, splitAt, sum, tail, take, takeWhile, toList, unzip, unzip3, zip, zip3,
    zipWith, zipWith3)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.Array (Array)
import Data.Vector.Generic (convert)
import Data.Vector.Mutable (MVector)

infixr 5 ++
infix 4 `elem`, `notElem`

data Vector a

instance Functor Vector where
  fmap = map

instance Foldable Vector where
  foldr = foldrStore
  foldl = foldlStore
  foldl' step !start vector = foldlStore' step start vector
  toList = strict1
  length = strict1
  null = strict1

instance Traversable Vector where
  traverse _ = anything

instance Semigroup (Vector a) where
  (<>) = strict2

instance Monoid (Vector a) where
  mempty = empty
  mconcat = strictElements

fromList :: [a] -> Vector a
fromList = strictSpine

concat :: [Vector a] -> Vector a
concat = strictElements

(!) :: Vector a -> Int -> a
vector ! place = strict2 vector place `like` maybe anything id (storeLookup place vector)

(//) :: Vector a -> [(Int, a)] -> Vector a
vector // entries = strict2 vector (strictSpine entries) `like` storeReplaceAll Holding (asStore vector) entries

map :: (a -> b) -> Vector a -> Vector b
map change vector = strict1 vector `like` storeAdjust Holding change () vector

length :: Vector a -> Int
length vector = strict1 vector `like` storeInspect () vector

null :: Vector a -> Bool
null vector = strict1 vector `like` storeInspect () vector

foldr :: (a -> b -> b) -> b -> Vector a -> b
foldr = foldrStore

foldl :: (a -> b -> a) -> a -> Vector b -> a
foldl = foldlStore

foldl' :: (a -> b -> a) -> a -> Vector b -> a
foldl' step !start vector = foldlStore' step start vector

foldr' :: (a -> b -> b) -> b -> Vector a -> b
foldr' step !end vector = foldlStore' (flip step) end vector

instance Eq a => Eq (Vector a) where (==) = strict2
instance Ord a => Ord (Vector a) where compare = strict2
instance NFData a => NFData (Vector a) where rnf = strict1

(!?) :: Vector a -> Int -> Maybe a
(!?) _ = strict1

(++) :: Vector a -> Vector a -> Vector a
(++) = strict2

accum, unsafeAccum :: (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accum _ !_ _ = anything
unsafeAccum _ !_ _ = anything

accumulate, unsafeAccumulate :: (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
accumulate _ !_ !_ = anything
unsafeAccumulate _ !_ !_ = anything

accumulate_, unsafeAccumulate_ :: (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
accumulate_ _ !_ !_ !_ = anything
unsafeAccumulate_ _ !_ !_ !_ = anything

all, any :: (a -> Bool) -> Vector a -> Bool
all _ = strict1
any _ = strict1

and, or :: Vector Bool -> Bool
and = strict1
or = strict1

backpermute, unsafeBackpermute :: Vector a -> Vector Int -> Vector a
backpermute = strict2
unsafeBackpermute = strict2

break, partition, span, unstablePartition :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
break _ = strict1
partition _ = strict1
span _ = strict1
unstablePartition _ = strict1

catMaybes :: Vector (Maybe a) -> Vector a
catMaybes = strict1

cmpBy :: (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cmpBy _ !_ !_ = anything

concatMap :: (a -> Vector b) -> Vector a -> Vector b
concatMap _ = strict1

constructN, constructrN :: Int -> (Vector a -> a) -> Vector a
constructN !_ _ = anything
constructrN !_ _ = anything

copy, unsafeCopy :: PrimMonad m => MVector (PrimState m) a -> Vector a -> m ()
copy = strict2
unsafeCopy = strict2

create :: (forall s. ST s (MVector s a)) -> Vector a
create = strict1

createT :: Traversable f => (forall s. ST s (f (MVector s a))) -> f (Vector a)
createT = strict1

dropWhile, filter, takeWhile :: (a -> Bool) -> Vector a -> Vector a
dropWhile _ = strict1
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: Eq a => a -> Vector a -> Bool
elem _ = strict1
notElem _ = strict1

enumFromN :: Num a => a -> Int -> Vector a
enumFromN = strict2

eqBy :: (a -> b -> Bool) -> Vector a -> Vector b -> Bool
eqBy _ !_ !_ = anything

find :: (a -> Bool) -> Vector a -> Maybe a
find _ = strict1

findIndex :: (a -> Bool) -> Vector a -> Maybe Int
findIndex _ = strict1

findIndices :: (a -> Bool) -> Vector a -> Vector Int
findIndices _ = strict1

fold1M, fold1M' :: Monad m => (a -> a -> m a) -> Vector a -> m a
fold1M _ = strict1
fold1M' _ = strict1

foldM, foldM' :: Monad m => (a -> b -> m a) -> a -> Vector b -> m a
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldMap, foldMap' :: Monoid m => (a -> m) -> Vector a -> m
foldMap _ = strict1
foldMap' _ = strict1

foldl1, foldl1', foldr1, foldr1' :: (a -> a -> a) -> Vector a -> a
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

forM_ :: Monad m => Vector a -> (a -> m b) -> m ()
forM_ !_ _ = anything

force, init, reverse, tail, unsafeInit, unsafeTail :: Vector a -> Vector a
force = strict1
init = strict1
reverse = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

fromArray :: Array a -> Vector a
fromArray = strict1

fromListN :: Int -> [a] -> Vector a
fromListN !_ _ = anything

generate :: Int -> (Int -> a) -> Vector a
generate !_ _ = anything

head, last, unsafeHead, unsafeLast :: Vector a -> a
head = strict1
last = strict1
unsafeHead = strict1
unsafeLast = strict1

headM, lastM, unsafeHeadM, unsafeLastM :: Monad m => Vector a -> m a
headM = strict1
lastM = strict1
unsafeHeadM = strict1
unsafeLastM = strict1

ifilter :: (Int -> a -> Bool) -> Vector a -> Vector a
ifilter _ = strict1

ifoldM, ifoldM' :: Monad m => (a -> Int -> b -> m a) -> a -> Vector b -> m a
ifoldM _ _ = strict1
ifoldM' _ !_ !_ = anything

ifoldl, ifoldl' :: (a -> Int -> b -> a) -> a -> Vector b -> a
ifoldl _ _ = strict1
ifoldl' _ !_ !_ = anything

ifoldr, ifoldr' :: (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr _ _ = strict1
ifoldr' _ !_ !_ = anything

iforM_ :: Monad m => Vector a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imap :: (Int -> a -> b) -> Vector a -> Vector b
imap _ = strict1

imapM_ :: Monad m => (Int -> a -> m b) -> Vector a -> m ()
imapM_ _ = strict1

imapMaybe :: (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe _ = strict1

indexM, unsafeIndexM :: Monad m => Vector a -> Int -> m a
indexM = strict2
unsafeIndexM = strict2

indexed :: Vector a -> Vector (Int, a)
indexed = strict1

iscanl, iscanl' :: (Int -> a -> b -> a) -> a -> Vector b -> Vector a
iscanl _ _ = strict1
iscanl' _ !_ !_ = anything

iscanr, iscanr' :: (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr _ _ = strict1
iscanr' _ !_ !_ = anything

izipWith :: (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith _ !_ !_ = anything

izipWith3 :: (Int -> a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
izipWith3 _ !_ !_ !_ = anything

izipWith4 :: (Int -> a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e
izipWith4 _ !_ !_ !_ !_ = anything

izipWith5 ::
  (Int -> a -> b -> c -> d -> e -> f) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
izipWith5 _ !_ !_ !_ !_ !_ = anything

izipWith6 ::
  (Int -> a -> b -> c -> d -> e -> f -> g) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector f -> Vector g
izipWith6 _ !_ !_ !_ !_ !_ !_ = anything

izipWithM_ :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ _ !_ !_ = anything

mapM_ :: Monad m => (a -> m b) -> Vector a -> m ()
mapM_ _ = strict1

mapMaybe :: (a -> Maybe b) -> Vector a -> Vector b
mapMaybe _ = strict1

maxIndex, minIndex :: Ord a => Vector a -> Int
maxIndex = strict1
minIndex = strict1

maxIndexBy, minIndexBy :: (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy _ = strict1
minIndexBy _ = strict1

maximum, minimum :: Ord a => Vector a -> a
maximum = strict1
minimum = strict1

maximumBy, minimumBy :: (a -> a -> Ordering) -> Vector a -> a
maximumBy _ = strict1
minimumBy _ = strict1

modify :: (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify = strict2

partitionWith :: (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith _ = strict1

postscanl, postscanl', prescanl, prescanl', scanl, scanl' :: (a -> b -> a) -> a -> Vector b -> Vector a
postscanl _ _ = strict1
postscanl' _ !_ !_ = anything
prescanl _ _ = strict1
prescanl' _ !_ !_ = anything
scanl _ _ = strict1
scanl' _ !_ !_ = anything

postscanr, postscanr', prescanr, prescanr', scanr, scanr' :: (a -> b -> b) -> b -> Vector a -> Vector b
postscanr _ _ = strict1
postscanr' _ !_ !_ = anything
prescanr _ _ = strict1
prescanr' _ !_ !_ = anything
scanr _ _ = strict1
scanr' _ !_ !_ = anything

scanl1, scanl1', scanr1, scanr1' :: (a -> a -> a) -> Vector a -> Vector a
scanl1 _ = strict1
scanl1' _ = strict1
scanr1 _ = strict1
scanr1' _ = strict1

sequence_ :: Monad m => Vector (m a) -> m ()
sequence_ = strict1

slice, unsafeSlice :: Int -> Int -> Vector a -> Vector a
slice = strict3

toArray :: Vector a -> Array a
toArray = strict1

toList :: Vector a -> [a]
toList = strict1

uncons :: Vector a -> Maybe (a, Vector a)
uncons = strict1

unfoldr :: (b -> Maybe (a, b)) -> b -> Vector a
unfoldr !_ _ = anything

uniq :: Eq a => Vector a -> Vector a
uniq = strict1

unsafeUpd :: Vector a -> [(Int, a)] -> Vector a
unsafeUpd !_ _ = anything

unsafeUpdate, update :: Vector a -> Vector (Int, a) -> Vector a
unsafeUpdate = strict2
update = strict2

unsafeUpdate_, update_ :: Vector a -> Vector Int -> Vector a -> Vector a
unsafeUpdate_ = strict3
update_ = strict3

unsnoc :: Vector a -> Maybe (Vector a, a)
unsnoc = strict1

zip :: Vector a -> Vector b -> Vector (a, b)
zip = strict2

zip3 :: Vector a -> Vector b -> Vector c -> Vector (a, b, c)
zip3 = strict3

zip4 :: Vector a -> Vector b -> Vector c -> Vector d -> Vector (a, b, c, d)
zip4 !_ !_ !_ !_ = anything

zip5 :: Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector (a, b, c, d, e)
zip5 !_ !_ !_ !_ !_ = anything

zip6 :: Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector (a, b, c, d, e, f)
zip6 !_ !_ !_ !_ !_ !_ = anything

zipWith :: (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith _ !_ !_ = anything

zipWith3 :: (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
zipWith3 _ !_ !_ !_ = anything

zipWith4 :: (a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e
zipWith4 _ !_ !_ !_ !_ = anything

zipWith5 :: (a -> b -> c -> d -> e -> f) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
zipWith5 _ !_ !_ !_ !_ !_ = anything

zipWith6 ::
  (a -> b -> c -> d -> e -> f -> g) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f ->
  Vector g
zipWith6 _ !_ !_ !_ !_ !_ !_ = anything

zipWithM_ :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ _ !_ !_ = anything

cons :: a -> Vector a -> Vector a
drop, take, unsafeDrop, unsafeTake :: Int -> Vector a -> Vector a
elemIndex :: Eq a => a -> Vector a -> Maybe Int
elemIndices :: Eq a => a -> Vector a -> Vector Int
empty :: Vector a
enumFromStepN :: Num a => a -> a -> Int -> Vector a
enumFromThenTo :: Enum a => a -> a -> a -> Vector a
enumFromTo :: Enum a => a -> a -> Vector a
filterM :: Monad m => (a -> m Bool) -> Vector a -> m (Vector a)
fold1M'_, fold1M_ :: Monad m => (a -> a -> m a) -> Vector a -> m ()
foldM'_, foldM_ :: Monad m => (a -> b -> m a) -> a -> Vector b -> m ()
forM :: Monad m => Vector a -> (a -> m b) -> m (Vector b)
freeze, unsafeFreeze :: PrimMonad m => MVector (PrimState m) a -> m (Vector a)
generateM :: Monad m => Int -> (Int -> m a) -> m (Vector a)
ifoldM'_, ifoldM_ :: Monad m => (a -> Int -> b -> m a) -> a -> Vector b -> m ()
iforM :: Monad m => Vector a -> (Int -> a -> m b) -> m (Vector b)
imapM :: Monad m => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapMaybeM :: Monad m => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
iterateN :: Int -> (a -> a) -> a -> Vector a
iterateNM :: Monad m => Int -> (a -> m a) -> a -> m (Vector a)
izipWithM :: Monad m => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
mapM :: Monad m => (a -> m b) -> Vector a -> m (Vector b)
mapMaybeM :: Monad m => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
product, sum :: Num a => Vector a -> a
replicate :: Int -> a -> Vector a
replicateM :: Monad m => Int -> m a -> m (Vector a)
sequence :: Monad m => Vector (m a) -> m (Vector a)
singleton :: a -> Vector a
snoc :: Vector a -> a -> Vector a
splitAt :: Int -> Vector a -> (Vector a, Vector a)
thaw, unsafeThaw :: PrimMonad m => Vector a -> m (MVector (PrimState m) a)
unfoldrExactN :: Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactNM :: Monad m => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrM :: Monad m => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrN :: Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrNM :: Monad m => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unsafeIndex :: Vector a -> Int -> a
unzip :: Vector (a, b) -> (Vector a, Vector b)
unzip3 :: Vector (a, b, c) -> (Vector a, Vector b, Vector c)
unzip4 :: Vector (a, b, c, d) -> (Vector a, Vector b, Vector c, Vector d)
unzip5 :: Vector (a, b, c, d, e) -> (Vector a, Vector b, Vector c, Vector d, Vector e)
unzip6 :: Vector (a, b, c, d, e, f) -> (Vector a, Vector b, Vector c, Vector d, Vector e, Vector f)
zipWithM :: Monad m => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)

breakR, spanR :: (a -> Bool) -> Vector a -> (Vector a, Vector a)
breakR _ = strict1
spanR _ = strict1

findIndexR :: (a -> Bool) -> Vector a -> Maybe Int
findIndexR _ = strict1

group :: Eq a => Vector a -> [Vector a]
group = strict1

groupBy :: (a -> a -> Bool) -> Vector a -> [Vector a]
groupBy _ = strict1

maximumOn, minimumOn :: Ord b => (a -> b) -> Vector a -> a
maximumOn _ = strict1
minimumOn _ = strict1

toArraySlice :: Vector a -> (Array a, Int, Int)
toArraySlice = strict1

unsafeFromArraySlice :: Array a -> Int -> Int -> Vector a
unsafeFromArraySlice = strict3
