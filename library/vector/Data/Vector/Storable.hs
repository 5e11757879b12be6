{-# LANGUAGE CPP, RankNTypes #-}
module Data.Vector.Storable
  ( Vector, (!), (!?), (++), (//), accum, accumulate_, all, and, any, backpermute, break, cmpBy, concat, concatMap,
    cons, constructN, constructrN, copy, create, createT, drop, dropWhile, elem, elemIndex, elemIndices, empty,
    enumFromN, enumFromStepN, enumFromThenTo, enumFromTo, eqBy, filter, filterM, find, findIndex, findIndices,
    fold1M, fold1M', fold1M'_, fold1M_, foldM, foldM', foldM'_, foldM_, foldMap, foldMap', foldl, foldl', foldl1,
    foldl1', foldr, foldr', foldr1, foldr1', forM, forM_, force, freeze, fromList, fromListN, generate, generateM,
    head, headM, ifilter, ifoldM, ifoldM', ifoldM'_, ifoldM_, ifoldl, ifoldl', ifoldr, ifoldr', iforM, iforM_, imap,
    imapM, imapM_, imapMaybe, imapMaybeM, indexM, init, isSameVector, iscanl, iscanl', iscanr, iscanr', iterateN,
    iterateNM, izipWith, izipWith3, izipWith4, izipWith5, izipWith6, izipWithM, izipWithM_, last, lastM, length,
    map, mapM, mapM_, mapMaybe, mapMaybeM, maxIndex, maxIndexBy, maximum, maximumBy, minIndex, minIndexBy, minimum,
    minimumBy, modify, notElem, null, or, partition, partitionWith, postscanl, postscanl', postscanr, postscanr',
    prescanl, prescanl', prescanr, prescanr', product, replicate, replicateM, reverse, scanl, scanl', scanl1,
    scanl1', scanr, scanr', scanr1, scanr1', singleton, slice, snoc, span, splitAt, sum, tail, take, takeWhile,
    thaw, toList, uncons, unfoldr, unfoldrExactN, unfoldrExactNM, unfoldrM, unfoldrN, unfoldrNM, uniq, unsafeAccum,
    unsafeAccumulate_, unsafeBackpermute, unsafeCast, unsafeCopy, unsafeDrop, unsafeFreeze, unsafeFromForeignPtr,
    unsafeFromForeignPtr0, unsafeHead, unsafeHeadM, unsafeIndex, unsafeIndexM, unsafeInit, unsafeLast, unsafeLastM,
    unsafeSlice, unsafeTail, unsafeTake, unsafeThaw, unsafeToForeignPtr, unsafeToForeignPtr0, unsafeUpd,
    unsafeUpdate_, unsafeWith, unsnoc, unstablePartition, update_, zipWith, zipWith3, zipWith4, zipWith5, zipWith6,
    zipWithM, zipWithM_, MVector, Storable, convert,
#if __GLASGOW_HASKELL__ > 900
    breakR, findIndexR, group, groupBy, maximumOn, minimumOn, spanR, unsafeCoerceVector,
#endif
  )
where

import Base hiding ((++), all, and, any, break, concat, concatMap, drop, dropWhile, elem, empty, enumFromThenTo,
    enumFromTo, filter, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, head, init, last, length,
    map, mapM, mapM_, maximum, minimum, notElem, null, or, product, replicate, reverse, scanl, scanl1, scanr,
    scanr1, span, splitAt, sum, tail, take, takeWhile, toList, zipWith, zipWith3)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Coerce (Coercible)
import Data.Vector.Generic (convert)
import Data.Vector.Storable.Mutable (MVector)
import Foreign.ForeignPtr (ForeignPtr)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

infixr 5 ++
infix 4 `elem`, `notElem`

data Vector a

fromList :: Storable a => [a] -> Vector a
fromList = strictSpine

foldr :: Storable a => (a -> b -> b) -> b -> Vector a -> b
foldr = foldrStore

foldl :: Storable b => (a -> b -> a) -> a -> Vector b -> a
foldl = foldlStore

foldl' :: Storable b => (a -> b -> a) -> a -> Vector b -> a
foldl' step !start vector = foldlStore' step start vector

foldr' :: Storable a => (a -> b -> b) -> b -> Vector a -> b
foldr' step !end vector = foldlStore' (flip step) end vector

instance (Storable a, Eq a) => Eq (Vector a) where (==) = strict2
instance (Storable a, Ord a) => Ord (Vector a) where compare = strict2
instance Storable a => Semigroup (Vector a) where (<>) = strict2
instance NFData (Vector a) where rnf = strict1

all, any :: Storable a => (a -> Bool) -> Vector a -> Bool
all _ = strict1
any _ = strict1

and, or :: Vector Bool -> Bool
and = strict1
or = strict1

backpermute, unsafeBackpermute :: Storable a => Vector a -> Vector Int -> Vector a
backpermute = strict2
unsafeBackpermute = strict2

break, partition, span, unstablePartition :: Storable a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
partition _ = strict1
unstablePartition _ = strict1

concat :: Storable a => [Vector a] -> Vector a
concat = strict1

concatMap :: (Storable a, Storable b) => (a -> Vector b) -> Vector a -> Vector b
concatMap _ = strict1

copy, unsafeCopy :: (Storable a, PrimMonad m) => MVector (PrimState m) a -> Vector a -> m ()
unsafeCopy = strict2

create :: Storable a => (forall s. ST s (MVector s a)) -> Vector a
create = strict1

createT :: (Traversable f, Storable a) => (forall s. ST s (f (MVector s a))) -> f (Vector a)
createT = strict1

dropWhile, filter, takeWhile :: Storable a => (a -> Bool) -> Vector a -> Vector a
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: (Storable a, Eq a) => a -> Vector a -> Bool
elem _ = strict1
notElem _ = strict1

find :: Storable a => (a -> Bool) -> Vector a -> Maybe a
find _ = strict1

findIndex :: Storable a => (a -> Bool) -> Vector a -> Maybe Int
findIndex _ = strict1

findIndices :: Storable a => (a -> Bool) -> Vector a -> Vector Int
findIndices _ = strict1

fold1M, fold1M' :: (Monad m, Storable a) => (a -> a -> m a) -> Vector a -> m a
fold1M _ = strict1
fold1M' _ = strict1

foldM, foldM' :: (Monad m, Storable b) => (a -> b -> m a) -> a -> Vector b -> m a
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldMap, foldMap' :: (Monoid m, Storable a) => (a -> m) -> Vector a -> m
foldMap _ = strict1
foldMap' _ = strict1

foldl1, foldl1', foldr1, foldr1' :: Storable a => (a -> a -> a) -> Vector a -> a
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

forM_ :: (Monad m, Storable a) => Vector a -> (a -> m b) -> m ()
forM_ !_ _ = anything

force, init, reverse, tail, unsafeInit, unsafeTail :: Storable a => Vector a -> Vector a
force = strict1
init = strict1
reverse = strict1
tail = strict1
unsafeInit = strict1
unsafeTail = strict1

fromListN :: Storable a => Int -> [a] -> Vector a
fromListN !_ _ = anything

head, last, unsafeHead, unsafeLast :: Storable a => Vector a -> a
head = strict1
last = strict1
unsafeHead = strict1
unsafeLast = strict1

headM, lastM, unsafeHeadM, unsafeLastM :: (Storable a, Monad m) => Vector a -> m a
headM = strict1
lastM = strict1
unsafeHeadM = strict1
unsafeLastM = strict1

ifilter :: Storable a => (Int -> a -> Bool) -> Vector a -> Vector a
ifilter _ = strict1

ifoldM, ifoldM' :: (Monad m, Storable b) => (a -> Int -> b -> m a) -> a -> Vector b -> m a
ifoldM _ _ = strict1
ifoldM' _ !_ !_ = anything

iforM_ :: (Monad m, Storable a) => Vector a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imap :: (Storable a, Storable b) => (Int -> a -> b) -> Vector a -> Vector b
imap _ = strict1

imapM_ :: (Monad m, Storable a) => (Int -> a -> m b) -> Vector a -> m ()
imapM_ _ = strict1

imapMaybe :: (Storable a, Storable b) => (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe _ = strict1

indexM, unsafeIndexM :: (Storable a, Monad m) => Vector a -> Int -> m a
indexM = strict2
unsafeIndexM !_ _ = anything

isSameVector :: Storable a => Vector a -> Vector a -> Bool
isSameVector = strict2

iscanl, iscanl' :: (Storable a, Storable b) => (Int -> a -> b -> a) -> a -> Vector b -> Vector a
iscanl _ _ = strict1
iscanl' _ !_ !_ = anything

izipWith :: (Storable a, Storable b, Storable c) => (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith _ !_ !_ = anything

izipWith3 ::
  (Storable a, Storable b, Storable c, Storable d) => (Int -> a -> b -> c -> d) -> Vector a -> Vector b ->
  Vector c -> Vector d
izipWith3 _ !_ !_ !_ = anything

izipWith4 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e) => (Int -> a -> b -> c -> d -> e) -> Vector a ->
  Vector b -> Vector c -> Vector d -> Vector e
izipWith4 _ !_ !_ !_ !_ = anything

izipWith5 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e, Storable f) => (Int -> a -> b -> c -> d -> e -> f) ->
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
izipWith5 _ !_ !_ !_ !_ !_ = anything

izipWith6 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e, Storable f, Storable g) => (Int -> a -> b -> c ->
  d -> e -> f -> g) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
izipWith6 _ !_ !_ !_ !_ !_ !_ = anything

izipWithM_ :: (Monad m, Storable a, Storable b) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ _ !_ !_ = anything

length :: Storable a => Vector a -> Int
length = strict1

map :: (Storable a, Storable b) => (a -> b) -> Vector a -> Vector b
map _ = strict1

mapM_ :: (Monad m, Storable a) => (a -> m b) -> Vector a -> m ()
mapM_ _ = strict1

mapMaybe :: (Storable a, Storable b) => (a -> Maybe b) -> Vector a -> Vector b
mapMaybe _ = strict1

maxIndex, minIndex :: (Storable a, Ord a) => Vector a -> Int
maxIndex = strict1
minIndex = strict1

maxIndexBy, minIndexBy :: Storable a => (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy _ = strict1
minIndexBy _ = strict1

maximum, minimum :: (Storable a, Ord a) => Vector a -> a
maximum = strict1
minimum = strict1

maximumBy, minimumBy :: Storable a => (a -> a -> Ordering) -> Vector a -> a
maximumBy _ = strict1
minimumBy _ = strict1

modify :: Storable a => (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify = strict2

null :: Storable a => Vector a -> Bool
null = strict1

partitionWith :: (Storable a, Storable b, Storable c) => (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith _ = strict1

postscanl, postscanl', prescanl, prescanl', scanl, scanl' ::
  (Storable a, Storable b) => (a -> b -> a) -> a -> Vector b -> Vector a
postscanl _ _ = strict1
postscanl' _ !_ !_ = anything
prescanl _ _ = strict1
prescanl' _ !_ !_ = anything

postscanr, postscanr', prescanr, prescanr', scanr, scanr' ::
  (Storable a, Storable b) => (a -> b -> b) -> b -> Vector a -> Vector b
postscanr _ _ = strict1
postscanr' _ !_ !_ = anything
prescanr _ _ = strict1
prescanr' _ !_ !_ = anything
scanr _ _ = strict1
scanr' _ !_ !_ = anything

scanl1, scanl1', scanr1, scanr1' :: Storable a => (a -> a -> a) -> Vector a -> Vector a
scanl1 _ = strict1
scanl1' _ = strict1
scanr1 _ = strict1
scanr1' _ = strict1

singleton :: Storable a => a -> Vector a
singleton = strict1

toList :: Storable a => Vector a -> [a]
toList = strict1

uncons :: Storable a => Vector a -> Maybe (a, Vector a)
uncons = strict1

unfoldr :: Storable a => (b -> Maybe (a, b)) -> b -> Vector a
unfoldr !_ _ = anything

uniq :: (Storable a, Eq a) => Vector a -> Vector a
uniq = strict1

unsafeFromForeignPtr :: Storable a => ForeignPtr a -> Int -> Int -> Vector a
unsafeFromForeignPtr = strict3

unsafeFromForeignPtr0 :: Storable a => ForeignPtr a -> Int -> Vector a
unsafeFromForeignPtr0 = strict2

unsafeToForeignPtr :: Storable a => Vector a -> (ForeignPtr a, Int, Int)
unsafeToForeignPtr = strict1

unsafeToForeignPtr0 :: Storable a => Vector a -> (ForeignPtr a, Int)
unsafeToForeignPtr0 = strict1

unsafeWith :: Storable a => Vector a -> (Ptr a -> IO b) -> IO b
unsafeWith vector function = action2 vector function

unsnoc :: Storable a => Vector a -> Maybe (Vector a, a)
unsnoc = strict1

zipWith :: (Storable a, Storable b, Storable c) => (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith _ !_ !_ = anything

zipWith3 ::
  (Storable a, Storable b, Storable c, Storable d) => (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c ->
  Vector d
zipWith3 _ !_ !_ !_ = anything

zipWith4 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e) => (a -> b -> c -> d -> e) -> Vector a -> Vector b ->
  Vector c -> Vector d -> Vector e
zipWith4 _ !_ !_ !_ !_ = anything

zipWith5 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e, Storable f) => (a -> b -> c -> d -> e -> f) ->
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f
zipWith5 _ !_ !_ !_ !_ !_ = anything

zipWith6 ::
  (Storable a, Storable b, Storable c, Storable d, Storable e, Storable f, Storable g) => (a -> b -> c -> d -> e ->
  f -> g) -> Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
zipWith6 _ !_ !_ !_ !_ !_ !_ = anything

zipWithM_ :: (Monad m, Storable a, Storable b) => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ _ !_ !_ = anything

(!), unsafeIndex :: Storable a => Vector a -> Int -> a
(!?) :: Storable a => Vector a -> Int -> Maybe a
(++) :: Storable a => Vector a -> Vector a -> Vector a
(//), unsafeUpd :: Storable a => Vector a -> [(Int, a)] -> Vector a
accum, unsafeAccum :: Storable a => (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accumulate_, unsafeAccumulate_ ::
  (Storable a, Storable b) => (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
cmpBy :: (Storable a, Storable b) => (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cons :: Storable a => a -> Vector a -> Vector a
constructN, constructrN :: Storable a => Int -> (Vector a -> a) -> Vector a
drop, take, unsafeDrop, unsafeTake :: Storable a => Int -> Vector a -> Vector a
elemIndex :: (Storable a, Eq a) => a -> Vector a -> Maybe Int
elemIndices :: (Storable a, Eq a) => a -> Vector a -> Vector Int
empty :: Storable a => Vector a
enumFromN :: (Storable a, Num a) => a -> Int -> Vector a
enumFromStepN :: (Storable a, Num a) => a -> a -> Int -> Vector a
enumFromThenTo :: (Storable a, Enum a) => a -> a -> a -> Vector a
enumFromTo :: (Storable a, Enum a) => a -> a -> Vector a
eqBy :: (Storable a, Storable b) => (a -> b -> Bool) -> Vector a -> Vector b -> Bool
filterM :: (Monad m, Storable a) => (a -> m Bool) -> Vector a -> m (Vector a)
fold1M'_, fold1M_ :: (Monad m, Storable a) => (a -> a -> m a) -> Vector a -> m ()
foldM'_, foldM_ :: (Monad m, Storable b) => (a -> b -> m a) -> a -> Vector b -> m ()
forM :: (Monad m, Storable a, Storable b) => Vector a -> (a -> m b) -> m (Vector b)
freeze, unsafeFreeze :: (Storable a, PrimMonad m) => MVector (PrimState m) a -> m (Vector a)
generate :: Storable a => Int -> (Int -> a) -> Vector a
generateM :: (Monad m, Storable a) => Int -> (Int -> m a) -> m (Vector a)
ifoldM'_, ifoldM_ :: (Monad m, Storable b) => (a -> Int -> b -> m a) -> a -> Vector b -> m ()
ifoldl, ifoldl' :: Storable b => (a -> Int -> b -> a) -> a -> Vector b -> a
ifoldr, ifoldr' :: Storable a => (Int -> a -> b -> b) -> b -> Vector a -> b
iforM :: (Monad m, Storable a, Storable b) => Vector a -> (Int -> a -> m b) -> m (Vector b)
imapM :: (Monad m, Storable a, Storable b) => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapMaybeM :: (Monad m, Storable a, Storable b) => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
iscanr, iscanr' :: (Storable a, Storable b) => (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iterateN :: Storable a => Int -> (a -> a) -> a -> Vector a
iterateNM :: (Monad m, Storable a) => Int -> (a -> m a) -> a -> m (Vector a)
izipWithM ::
  (Monad m, Storable a, Storable b, Storable c) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
mapM :: (Monad m, Storable a, Storable b) => (a -> m b) -> Vector a -> m (Vector b)
mapMaybeM :: (Monad m, Storable a, Storable b) => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
product, sum :: (Storable a, Num a) => Vector a -> a
replicate :: Storable a => Int -> a -> Vector a
replicateM :: (Monad m, Storable a) => Int -> m a -> m (Vector a)
slice, unsafeSlice :: Storable a => Int -> Int -> Vector a -> Vector a
snoc :: Storable a => Vector a -> a -> Vector a
splitAt :: Storable a => Int -> Vector a -> (Vector a, Vector a)
thaw, unsafeThaw :: (Storable a, PrimMonad m) => Vector a -> m (MVector (PrimState m) a)
unfoldrExactN :: Storable a => Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactNM :: (Monad m, Storable a) => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrM :: (Monad m, Storable a) => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrN :: Storable a => Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrNM :: (Monad m, Storable a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unsafeCast :: (Storable a, Storable b) => Vector a -> Vector b
unsafeUpdate_, update_ :: Storable a => Vector a -> Vector Int -> Vector a -> Vector a
zipWithM :: (Monad m, Storable a, Storable b, Storable c) => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)

maximumOn, minimumOn :: (Ord b, Storable a) => (a -> b) -> Vector a -> a
maximumOn _ = strict1
minimumOn _ = strict1

breakR, spanR :: Storable a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
findIndexR :: Storable a => (a -> Bool) -> Vector a -> Maybe Int
group :: (Storable a, Eq a) => Vector a -> [Vector a]
groupBy :: Storable a => (a -> a -> Bool) -> Vector a -> [Vector a]
unsafeCoerceVector :: Coercible a b => Vector a -> Vector b
