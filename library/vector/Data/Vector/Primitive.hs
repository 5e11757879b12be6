{-# LANGUAGE RankNTypes #-}
module Data.Vector.Primitive (module Data.Vector.Primitive, MVector, Prim, convert) where

import Base hiding ((++), all, any, break, concat, concatMap, drop, dropWhile, elem, empty, enumFromThenTo,
    enumFromTo, filter, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, head, init, last, length,
    map, mapM, mapM_, maximum, minimum, notElem, null, product, replicate, reverse, scanl, scanl1, scanr, scanr1,
    span, splitAt, sum, tail, take, takeWhile, toList, zipWith, zipWith3)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Primitive.Types (Prim)
import Data.Vector.Generic (convert)
import Data.Vector.Primitive.Mutable (MVector)

infixr 5 ++
infix 4 `elem`, `notElem`

data Vector a

fromList :: Prim a => [a] -> Vector a
fromList = strictSpine

foldr :: Prim a => (a -> b -> b) -> b -> Vector a -> b
foldr = foldrStore

foldl :: Prim b => (a -> b -> a) -> a -> Vector b -> a
foldl = foldlStore

foldl' :: Prim b => (a -> b -> a) -> a -> Vector b -> a
foldl' step !start vector = foldlStore' step start vector

foldr' :: Prim a => (a -> b -> b) -> b -> Vector a -> b
foldr' step !end vector = foldlStore' (flip step) end vector

instance (Prim a, Eq a) => Eq (Vector a) where (==) = strict2
instance (Prim a, Ord a) => Ord (Vector a) where compare = strict2
instance Prim a => Semigroup (Vector a) where (<>) = strict2
instance NFData (Vector a) where rnf = strict1

all, any :: Prim a => (a -> Bool) -> Vector a -> Bool
all _ = strict1
any _ = strict1

backpermute, unsafeBackpermute :: Prim a => Vector a -> Vector Int -> Vector a
backpermute = strict2
unsafeBackpermute = strict2

break, partition, span, unstablePartition :: Prim a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
partition _ = strict1
unstablePartition _ = strict1

concat :: Prim a => [Vector a] -> Vector a
concat = strict1

concatMap :: (Prim a, Prim b) => (a -> Vector b) -> Vector a -> Vector b
concatMap _ = strict1

copy, unsafeCopy :: (Prim a, PrimMonad m) => MVector (PrimState m) a -> Vector a -> m ()
unsafeCopy = strict2

create :: Prim a => (forall s. ST s (MVector s a)) -> Vector a
create = strict1

createT :: (Traversable f, Prim a) => (forall s. ST s (f (MVector s a))) -> f (Vector a)
createT = strict1

dropWhile, filter, takeWhile :: Prim a => (a -> Bool) -> Vector a -> Vector a
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: (Prim a, Eq a) => a -> Vector a -> Bool
elem _ = strict1
notElem _ = strict1

find :: Prim a => (a -> Bool) -> Vector a -> Maybe a
find _ = strict1

findIndex :: Prim a => (a -> Bool) -> Vector a -> Maybe Int
findIndex _ = strict1

findIndices :: Prim a => (a -> Bool) -> Vector a -> Vector Int
findIndices _ = strict1

fold1M, fold1M' :: (Monad m, Prim a) => (a -> a -> m a) -> Vector a -> m a
fold1M _ = strict1
fold1M' _ = strict1

foldM, foldM' :: (Monad m, Prim b) => (a -> b -> m a) -> a -> Vector b -> m a
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldMap, foldMap' :: (Monoid m, Prim a) => (a -> m) -> Vector a -> m
foldMap _ = strict1
foldMap' _ = strict1

foldl1, foldl1', foldr1, foldr1' :: Prim a => (a -> a -> a) -> Vector a -> a
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

forM_ :: (Monad m, Prim a) => Vector a -> (a -> m b) -> m ()
forM_ !_ _ = anything

force, init, reverse, tail, unsafeInit, unsafeTail :: Prim a => Vector a -> Vector a
force = strict1
init = strict1
reverse = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

fromListN :: Prim a => Int -> [a] -> Vector a
fromListN !_ _ = anything

head, last, unsafeHead, unsafeLast :: Prim a => Vector a -> a
head = strict1
last = strict1
unsafeHead = strict1
unsafeLast = strict1

headM, lastM, unsafeHeadM, unsafeLastM :: (Prim a, Monad m) => Vector a -> m a
headM = strict1
lastM = strict1
unsafeHeadM = strict1
unsafeLastM = strict1

ifilter :: Prim a => (Int -> a -> Bool) -> Vector a -> Vector a
ifilter _ = strict1

ifoldM, ifoldM' :: (Monad m, Prim b) => (a -> Int -> b -> m a) -> a -> Vector b -> m a
ifoldM _ _ = strict1
ifoldM' _ !_ !_ = anything

iforM_ :: (Monad m, Prim a) => Vector a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imap :: (Prim a, Prim b) => (Int -> a -> b) -> Vector a -> Vector b
imap _ = strict1

imapM_ :: (Monad m, Prim a) => (Int -> a -> m b) -> Vector a -> m ()
imapM_ _ = strict1

imapMaybe :: (Prim a, Prim b) => (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe _ = strict1

indexM, unsafeIndexM :: (Prim a, Monad m) => Vector a -> Int -> m a
indexM = strict2
unsafeIndexM = strict2

iscanl, iscanl' :: (Prim a, Prim b) => (Int -> a -> b -> a) -> a -> Vector b -> Vector a
iscanl _ _ = strict1
iscanl' _ !_ !_ = anything

izipWith :: (Prim a, Prim b, Prim c) => (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith _ !_ !_ = anything

izipWith3 ::
  (Prim a, Prim b, Prim c, Prim d) => (Int -> a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
izipWith3 _ !_ !_ !_ = anything

izipWith4 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e) => (Int -> a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c ->
  Vector d -> Vector e
izipWith4 _ !_ !_ !_ !_ = anything

izipWith5 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e, Prim f) => (Int -> a -> b -> c -> d -> e -> f) -> Vector a -> Vector b ->
  Vector c -> Vector d -> Vector e -> Vector f
izipWith5 _ !_ !_ !_ !_ !_ = anything

izipWith6 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e, Prim f, Prim g) => (Int -> a -> b -> c -> d -> e -> f -> g) ->
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
izipWith6 _ !_ !_ !_ !_ !_ !_ = anything

izipWithM_ :: (Monad m, Prim a, Prim b) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ _ !_ !_ = anything

length :: Prim a => Vector a -> Int
length = strict1

map :: (Prim a, Prim b) => (a -> b) -> Vector a -> Vector b
map _ = strict1

mapM_ :: (Monad m, Prim a) => (a -> m b) -> Vector a -> m ()
mapM_ _ = strict1

mapMaybe :: (Prim a, Prim b) => (a -> Maybe b) -> Vector a -> Vector b
mapMaybe _ = strict1

maxIndex, minIndex :: (Prim a, Ord a) => Vector a -> Int
maxIndex = strict1
minIndex = strict1

maxIndexBy, minIndexBy :: Prim a => (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy _ = strict1
minIndexBy _ = strict1

maximum, minimum :: (Prim a, Ord a) => Vector a -> a
maximum = strict1
minimum = strict1

maximumBy, minimumBy :: Prim a => (a -> a -> Ordering) -> Vector a -> a
maximumBy _ = strict1
minimumBy _ = strict1

modify :: Prim a => (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify = strict2

null :: Prim a => Vector a -> Bool
null = strict1

partitionWith :: (Prim a, Prim b, Prim c) => (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith _ = strict1

postscanl, postscanl', prescanl, prescanl', scanl, scanl' ::
  (Prim a, Prim b) => (a -> b -> a) -> a -> Vector b -> Vector a
postscanl _ _ = strict1
postscanl' _ !_ !_ = anything
prescanl _ _ = strict1
prescanl' _ !_ !_ = anything
scanl _ _ = strict1
scanl' _ !_ !_ = anything

postscanr, postscanr', prescanr, prescanr', scanr, scanr' ::
  (Prim a, Prim b) => (a -> b -> b) -> b -> Vector a -> Vector b
postscanr _ _ = strict1
postscanr' _ !_ !_ = anything
prescanr _ _ = strict1
prescanr' _ !_ !_ = anything
scanr _ _ = strict1
scanr' _ !_ !_ = anything

scanl1, scanl1', scanr1, scanr1' :: Prim a => (a -> a -> a) -> Vector a -> Vector a
scanl1 _ = strict1
scanl1' _ = strict1
scanr1 _ = strict1
scanr1' _ = strict1

singleton :: Prim a => a -> Vector a
singleton = strict1

toList :: Prim a => Vector a -> [a]
toList = strict1

uncons :: Prim a => Vector a -> Maybe (a, Vector a)
uncons = strict1

unfoldr :: Prim a => (b -> Maybe (a, b)) -> b -> Vector a
unfoldr !_ _ = anything

uniq :: (Prim a, Eq a) => Vector a -> Vector a
uniq = strict1

unsnoc :: Prim a => Vector a -> Maybe (Vector a, a)
unsnoc = strict1

zipWith :: (Prim a, Prim b, Prim c) => (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith _ !_ !_ = anything

zipWith3 :: (Prim a, Prim b, Prim c, Prim d) => (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
zipWith3 _ !_ !_ !_ = anything

zipWith4 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e) => (a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c ->
  Vector d -> Vector e
zipWith4 _ !_ !_ !_ !_ = anything

zipWith5 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e, Prim f) => (a -> b -> c -> d -> e -> f) -> Vector a -> Vector b ->
  Vector c -> Vector d -> Vector e -> Vector f
zipWith5 _ !_ !_ !_ !_ !_ = anything

zipWith6 ::
  (Prim a, Prim b, Prim c, Prim d, Prim e, Prim f, Prim g) => (a -> b -> c -> d -> e -> f -> g) -> Vector a ->
  Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
zipWith6 _ !_ !_ !_ !_ !_ !_ = anything

zipWithM_ :: (Monad m, Prim a, Prim b) => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ _ !_ !_ = anything

(!), unsafeIndex :: Prim a => Vector a -> Int -> a
(!?) :: Prim a => Vector a -> Int -> Maybe a
(++) :: Prim a => Vector a -> Vector a -> Vector a
(//), unsafeUpd :: Prim a => Vector a -> [(Int, a)] -> Vector a
accum, unsafeAccum :: Prim a => (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accumulate_, unsafeAccumulate_ :: (Prim a, Prim b) => (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
cmpBy :: (Prim a, Prim b) => (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cons :: Prim a => a -> Vector a -> Vector a
constructN, constructrN :: Prim a => Int -> (Vector a -> a) -> Vector a
drop, take, unsafeDrop, unsafeTake :: Prim a => Int -> Vector a -> Vector a
elemIndex :: (Prim a, Eq a) => a -> Vector a -> Maybe Int
elemIndices :: (Prim a, Eq a) => a -> Vector a -> Vector Int
empty :: Prim a => Vector a
enumFromN :: (Prim a, Num a) => a -> Int -> Vector a
enumFromStepN :: (Prim a, Num a) => a -> a -> Int -> Vector a
enumFromThenTo :: (Prim a, Enum a) => a -> a -> a -> Vector a
enumFromTo :: (Prim a, Enum a) => a -> a -> Vector a
eqBy :: (Prim a, Prim b) => (a -> b -> Bool) -> Vector a -> Vector b -> Bool
filterM :: (Monad m, Prim a) => (a -> m Bool) -> Vector a -> m (Vector a)
fold1M'_, fold1M_ :: (Monad m, Prim a) => (a -> a -> m a) -> Vector a -> m ()
foldM'_, foldM_ :: (Monad m, Prim b) => (a -> b -> m a) -> a -> Vector b -> m ()
forM :: (Monad m, Prim a, Prim b) => Vector a -> (a -> m b) -> m (Vector b)
freeze, unsafeFreeze :: (Prim a, PrimMonad m) => MVector (PrimState m) a -> m (Vector a)
generate :: Prim a => Int -> (Int -> a) -> Vector a
generateM :: (Monad m, Prim a) => Int -> (Int -> m a) -> m (Vector a)
ifoldM'_, ifoldM_ :: (Monad m, Prim b) => (a -> Int -> b -> m a) -> a -> Vector b -> m ()
ifoldl, ifoldl' :: Prim b => (a -> Int -> b -> a) -> a -> Vector b -> a
ifoldr, ifoldr' :: Prim a => (Int -> a -> b -> b) -> b -> Vector a -> b
iforM :: (Monad m, Prim a, Prim b) => Vector a -> (Int -> a -> m b) -> m (Vector b)
imapM :: (Monad m, Prim a, Prim b) => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapMaybeM :: (Monad m, Prim a, Prim b) => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
iscanr, iscanr' :: (Prim a, Prim b) => (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iterateN :: Prim a => Int -> (a -> a) -> a -> Vector a
iterateNM :: (Monad m, Prim a) => Int -> (a -> m a) -> a -> m (Vector a)
izipWithM :: (Monad m, Prim a, Prim b, Prim c) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
mapM :: (Monad m, Prim a, Prim b) => (a -> m b) -> Vector a -> m (Vector b)
mapMaybeM :: (Monad m, Prim a, Prim b) => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
product, sum :: (Prim a, Num a) => Vector a -> a
replicate :: Prim a => Int -> a -> Vector a
replicateM :: (Monad m, Prim a) => Int -> m a -> m (Vector a)
slice, unsafeSlice :: Prim a => Int -> Int -> Vector a -> Vector a
snoc :: Prim a => Vector a -> a -> Vector a
splitAt :: Prim a => Int -> Vector a -> (Vector a, Vector a)
thaw, unsafeThaw :: (Prim a, PrimMonad m) => Vector a -> m (MVector (PrimState m) a)
unfoldrExactN :: Prim a => Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactNM :: (Monad m, Prim a) => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrM :: (Monad m, Prim a) => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrN :: Prim a => Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrNM :: (Monad m, Prim a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unsafeUpdate_, update_ :: Prim a => Vector a -> Vector Int -> Vector a -> Vector a
zipWithM :: (Monad m, Prim a, Prim b, Prim c) => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
