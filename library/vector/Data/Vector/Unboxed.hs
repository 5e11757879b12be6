{-# LANGUAGE CPP, RankNTypes #-}
module Data.Vector.Unboxed
  ( MVector, Unbox, Vector, (!), (!?), (++), (//), accum, accumulate, accumulate_, all, and, any, backpermute,
    break, cmpBy, concat, concatMap, cons, constructN, constructrN, copy, create, createT, drop, dropWhile, elem,
    elemIndex, elemIndices, empty, enumFromN, enumFromStepN, enumFromThenTo, enumFromTo, eqBy, filter, filterM,
    find, findIndex, findIndices, fold1M, fold1M', fold1M'_, fold1M_, foldM, foldM', foldM'_, foldM_, foldMap,
    foldMap', foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', forM, forM_, force, freeze, fromList,
    fromListN, generate, generateM, head, headM, ifilter, ifoldM, ifoldM', ifoldM'_, ifoldM_, ifoldl, ifoldl',
    ifoldr, ifoldr', iforM, iforM_, imap, imapM, imapM_, imapMaybe, imapMaybeM, indexM, indexed, init, iscanl,
    iscanl', iscanr, iscanr', iterateN, iterateNM, izipWith, izipWith3, izipWith4, izipWith5, izipWith6, izipWithM,
    izipWithM_, last, lastM, length, map, mapM, mapM_, mapMaybe, mapMaybeM, maxIndex, maxIndexBy, maximum,
    maximumBy, minIndex, minIndexBy, minimum, minimumBy, modify, notElem, null, or, partition, partitionWith,
    postscanl, postscanl', postscanr, postscanr', prescanl, prescanl', prescanr, prescanr', product, replicate,
    replicateM, reverse, scanl, scanl', scanl1, scanl1', scanr, scanr', scanr1, scanr1', singleton, slice, snoc,
    span, splitAt, sum, tail, take, takeWhile, thaw, toList, uncons, unfoldr, unfoldrExactN, unfoldrExactNM,
    unfoldrM, unfoldrN, unfoldrNM, uniq, unsafeAccum, unsafeAccumulate, unsafeAccumulate_, unsafeBackpermute,
    unsafeCopy, unsafeDrop, unsafeFreeze, unsafeHead, unsafeHeadM, unsafeIndex, unsafeIndexM, unsafeInit,
    unsafeLast, unsafeLastM, unsafeSlice, unsafeTail, unsafeTake, unsafeThaw, unsafeUpd, unsafeUpdate,
    unsafeUpdate_, unsnoc, unstablePartition, unzip, unzip3, unzip4, unzip5, unzip6, update, update_, zip, zip3,
    zip4, zip5, zip6, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWithM, zipWithM_, convert,
#if __GLASGOW_HASKELL__ > 900
    breakR, findIndexR, group, groupBy, maximumOn, minimumOn, spanR,
#endif
  )
where

import Base hiding ((++), all, and, any, break, concat, concatMap, drop, dropWhile, elem, empty, enumFromThenTo,
    enumFromTo, filter, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, head, init, last, length,
    map, mapM, mapM_, maximum, minimum, notElem, null, or, product, replicate, reverse, scanl, scanl1, scanr,
    scanr1, span, splitAt, sum, tail, take, takeWhile, toList, unzip, unzip3, zip, zip3, zipWith, zipWith3)
import Control.DeepSeq (NFData (..))
import Control.Monad.Primitive (PrimMonad, PrimState)
import Data.Vector.Generic (convert)

infixr 5 ++
infix 4 `elem`, `notElem`

-- GHC has these two as data families.
data Vector a

data MVector s a

fromList :: Unbox a => [a] -> Vector a
fromList = strictSpine

foldr :: Unbox a => (a -> b -> b) -> b -> Vector a -> b
foldr = foldrStore

foldl :: Unbox b => (a -> b -> a) -> a -> Vector b -> a
foldl = foldlStore

foldl' :: Unbox b => (a -> b -> a) -> a -> Vector b -> a
foldl' step !start vector = foldlStore' step start vector

foldr' :: Unbox a => (a -> b -> b) -> b -> Vector a -> b
foldr' step !end vector = foldlStore' (flip step) end vector

instance NFData (MVector s a) where rnf = strict1
instance (Unbox a, Eq a) => Eq (Vector a) where (==) = strict2
instance (Unbox a, Ord a) => Ord (Vector a) where compare = strict2

instance Unbox a => Monoid (Vector a) where
  mempty = anything
  mconcat = anything

instance NFData (Vector a) where rnf = strict1

(++) :: Unbox a => Vector a -> Vector a -> Vector a
(++) = strict2

(//), unsafeUpd :: Unbox a => Vector a -> [(Int, a)] -> Vector a
(//) !_ _ = anything
unsafeUpd !_ _ = anything

accum, unsafeAccum :: Unbox a => (a -> b -> a) -> Vector a -> [(Int, b)] -> Vector a
accum _ !_ _ = anything
unsafeAccum _ !_ _ = anything

accumulate_, unsafeAccumulate_ ::
  (Unbox a, Unbox b) => (a -> b -> a) -> Vector a -> Vector Int -> Vector b -> Vector a
accumulate_ _ !_ !_ !_ = anything
unsafeAccumulate_ _ !_ !_ !_ = anything

all, any :: Unbox a => (a -> Bool) -> Vector a -> Bool
all _ = strict1
any _ = strict1

and, or :: Vector Bool -> Bool
and = strict1
or = strict1

backpermute, unsafeBackpermute :: Unbox a => Vector a -> Vector Int -> Vector a
backpermute = strict2
unsafeBackpermute = strict2

break, partition, span, unstablePartition :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
break _ = strict1
partition _ = strict1
span _ = strict1
unstablePartition _ = strict1

cmpBy :: (Unbox a, Unbox b) => (a -> b -> Ordering) -> Vector a -> Vector b -> Ordering
cmpBy _ !_ !_ = anything

concatMap :: (Unbox a, Unbox b) => (a -> Vector b) -> Vector a -> Vector b
concatMap _ = strict1

constructN, constructrN :: Unbox a => Int -> (Vector a -> a) -> Vector a
constructN !_ _ = anything
constructrN !_ _ = anything

copy, unsafeCopy :: (Unbox a, PrimMonad m) => MVector (PrimState m) a -> Vector a -> m ()
copy = strict2
unsafeCopy = strict2

create :: Unbox a => (forall s. ST s (MVector s a)) -> Vector a
create = strict1

createT :: (Traversable f, Unbox a) => (forall s. ST s (f (MVector s a))) -> f (Vector a)
createT = strict1

dropWhile, filter, takeWhile :: Unbox a => (a -> Bool) -> Vector a -> Vector a
dropWhile _ = strict1
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: (Unbox a, Eq a) => a -> Vector a -> Bool
elem _ = strict1
notElem _ = strict1

eqBy :: (Unbox a, Unbox b) => (a -> b -> Bool) -> Vector a -> Vector b -> Bool
eqBy _ !_ !_ = anything

find :: Unbox a => (a -> Bool) -> Vector a -> Maybe a
find _ = strict1

findIndex :: Unbox a => (a -> Bool) -> Vector a -> Maybe Int
findIndex _ = strict1

findIndices :: Unbox a => (a -> Bool) -> Vector a -> Vector Int
findIndices _ = strict1

fold1M, fold1M' :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m a
fold1M _ = strict1
fold1M' _ = strict1

foldM, foldM' :: (Monad m, Unbox b) => (a -> b -> m a) -> a -> Vector b -> m a
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldMap, foldMap' :: (Monoid m, Unbox a) => (a -> m) -> Vector a -> m
foldMap _ = strict1
foldMap' _ = strict1

foldl1, foldl1', foldr1, foldr1' :: Unbox a => (a -> a -> a) -> Vector a -> a
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

forM_ :: (Monad m, Unbox a) => Vector a -> (a -> m b) -> m ()
forM_ !_ _ = anything

force, init, reverse, tail, unsafeInit, unsafeTail :: Unbox a => Vector a -> Vector a
force = strict1
init = strict1
reverse = strict1
tail = strict1

generate :: Unbox a => Int -> (Int -> a) -> Vector a
generate !_ _ = anything

head, last, unsafeHead, unsafeLast :: Unbox a => Vector a -> a
head = strict1
last = strict1

headM, lastM, unsafeHeadM, unsafeLastM :: (Unbox a, Monad m) => Vector a -> m a
headM = strict1
lastM = strict1

ifilter :: Unbox a => (Int -> a -> Bool) -> Vector a -> Vector a
ifilter _ = strict1

ifoldM, ifoldM' :: (Monad m, Unbox b) => (a -> Int -> b -> m a) -> a -> Vector b -> m a
ifoldM _ _ = strict1
ifoldM' _ !_ !_ = anything

ifoldl, ifoldl' :: Unbox b => (a -> Int -> b -> a) -> a -> Vector b -> a
ifoldl _ _ = strict1
ifoldl' _ !_ !_ = anything

ifoldr, ifoldr' :: Unbox a => (Int -> a -> b -> b) -> b -> Vector a -> b
ifoldr _ _ = strict1
ifoldr' _ !_ !_ = anything

iforM_ :: (Monad m, Unbox a) => Vector a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imap :: (Unbox a, Unbox b) => (Int -> a -> b) -> Vector a -> Vector b
imap _ = strict1

imapM_ :: (Monad m, Unbox a) => (Int -> a -> m b) -> Vector a -> m ()
imapM_ _ = strict1

imapMaybe :: (Unbox a, Unbox b) => (Int -> a -> Maybe b) -> Vector a -> Vector b
imapMaybe _ = strict1

indexM, unsafeIndexM :: (Unbox a, Monad m) => Vector a -> Int -> m a
indexM = strict2

indexed :: Unbox a => Vector a -> Vector (Int, a)
indexed = strict1

iscanl, iscanl' :: (Unbox a, Unbox b) => (Int -> a -> b -> a) -> a -> Vector b -> Vector a
iscanl _ _ = strict1
iscanl' _ !_ !_ = anything

iscanr, iscanr' :: (Unbox a, Unbox b) => (Int -> a -> b -> b) -> b -> Vector a -> Vector b
iscanr _ _ = strict1
iscanr' _ !_ !_ = anything

izipWith :: (Unbox a, Unbox b, Unbox c) => (Int -> a -> b -> c) -> Vector a -> Vector b -> Vector c
izipWith _ !_ !_ = anything

izipWith3 ::
  (Unbox a, Unbox b, Unbox c, Unbox d) => (Int -> a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
izipWith3 _ !_ !_ !_ = anything

izipWith4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => (Int -> a -> b -> c -> d -> e) -> Vector a -> Vector b ->
  Vector c -> Vector d -> Vector e
izipWith4 _ !_ !_ !_ !_ = anything

izipWith5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => (Int -> a -> b -> c -> d -> e -> f) -> Vector a ->
  Vector b -> Vector c -> Vector d -> Vector e -> Vector f
izipWith5 _ !_ !_ !_ !_ !_ = anything

izipWith6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f, Unbox g) => (Int -> a -> b -> c -> d -> e -> f -> g) ->
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
izipWith6 _ !_ !_ !_ !_ !_ !_ = anything

izipWithM_ :: (Monad m, Unbox a, Unbox b) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m ()
izipWithM_ _ !_ !_ = anything

map :: (Unbox a, Unbox b) => (a -> b) -> Vector a -> Vector b
map _ = strict1

mapM_ :: (Monad m, Unbox a) => (a -> m b) -> Vector a -> m ()
mapM_ _ = strict1

mapMaybe :: (Unbox a, Unbox b) => (a -> Maybe b) -> Vector a -> Vector b
mapMaybe _ = strict1

maxIndex, minIndex :: (Unbox a, Ord a) => Vector a -> Int
maxIndex = strict1
minIndex = strict1

maxIndexBy, minIndexBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> Int
maxIndexBy _ = strict1
minIndexBy _ = strict1

maximum, minimum :: (Unbox a, Ord a) => Vector a -> a
maximum = strict1
minimum = strict1

maximumBy, minimumBy :: Unbox a => (a -> a -> Ordering) -> Vector a -> a
maximumBy _ = strict1
minimumBy _ = strict1

modify :: Unbox a => (forall s. MVector s a -> ST s ()) -> Vector a -> Vector a
modify _ = strict1

partitionWith :: (Unbox a, Unbox b, Unbox c) => (a -> Either b c) -> Vector a -> (Vector b, Vector c)
partitionWith _ = strict1

postscanl, postscanl', prescanl, prescanl', scanl, scanl' ::
  (Unbox a, Unbox b) => (a -> b -> a) -> a -> Vector b -> Vector a
postscanl _ _ = strict1
postscanl' _ !_ !_ = anything
prescanl _ _ = strict1
prescanl' _ _ = strict1
scanl _ _ = strict1
scanl' _ !_ !_ = anything

postscanr, postscanr', prescanr, prescanr', scanr, scanr' ::
  (Unbox a, Unbox b) => (a -> b -> b) -> b -> Vector a -> Vector b
postscanr _ _ = strict1
postscanr' _ !_ !_ = anything
prescanr _ _ = strict1
prescanr' _ _ = strict1
scanr _ _ = strict1
scanr' _ !_ !_ = anything

scanl1, scanl1', scanr1, scanr1' :: Unbox a => (a -> a -> a) -> Vector a -> Vector a
scanl1 _ = strict1
scanl1' _ = strict1
scanr1 _ = strict1
scanr1' _ = strict1

slice, unsafeSlice :: Unbox a => Int -> Int -> Vector a -> Vector a
slice = strict3

toList :: Unbox a => Vector a -> [a]
toList = strict1

uncons :: Unbox a => Vector a -> Maybe (a, Vector a)
uncons = strict1

uniq :: (Unbox a, Eq a) => Vector a -> Vector a
uniq = strict1

unsafeUpdate, update :: Unbox a => Vector a -> Vector (Int, a) -> Vector a
unsafeUpdate = strict2
update = strict2

unsafeUpdate_, update_ :: Unbox a => Vector a -> Vector Int -> Vector a -> Vector a
unsafeUpdate_ = strict3
update_ = strict3

unsnoc :: Unbox a => Vector a -> Maybe (Vector a, a)
unsnoc = strict1

unzip :: (Unbox a, Unbox b) => Vector (a, b) -> (Vector a, Vector b)
unzip = strict1

unzip3 :: (Unbox a, Unbox b, Unbox c) => Vector (a, b, c) -> (Vector a, Vector b, Vector c)
unzip3 = strict1

unzip4 :: (Unbox a, Unbox b, Unbox c, Unbox d) => Vector (a, b, c, d) -> (Vector a, Vector b, Vector c, Vector d)
unzip4 = strict1

unzip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => Vector (a, b, c, d, e) ->
  (Vector a, Vector b, Vector c, Vector d, Vector e)
unzip5 = strict1

unzip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => Vector (a, b, c, d, e, f) ->
  (Vector a, Vector b, Vector c, Vector d, Vector e, Vector f)
unzip6 = strict1

zip :: (Unbox a, Unbox b) => Vector a -> Vector b -> Vector (a, b)
zip = strict2

zip3 :: (Unbox a, Unbox b, Unbox c) => Vector a -> Vector b -> Vector c -> Vector (a, b, c)
zip3 = strict3

zip4 :: (Unbox a, Unbox b, Unbox c, Unbox d) => Vector a -> Vector b -> Vector c -> Vector d -> Vector (a, b, c, d)
zip4 !_ !_ !_ !_ = anything

zip5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => Vector a -> Vector b -> Vector c -> Vector d -> Vector e ->
  Vector (a, b, c, d, e)
zip5 !_ !_ !_ !_ !_ = anything

zip6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => Vector a -> Vector b -> Vector c -> Vector d ->
  Vector e -> Vector f -> Vector (a, b, c, d, e, f)
zip6 !_ !_ !_ !_ !_ !_ = anything

zipWith :: (Unbox a, Unbox b, Unbox c) => (a -> b -> c) -> Vector a -> Vector b -> Vector c
zipWith _ !_ !_ = anything

zipWith3 :: (Unbox a, Unbox b, Unbox c, Unbox d) => (a -> b -> c -> d) -> Vector a -> Vector b -> Vector c -> Vector d
zipWith3 _ !_ !_ !_ = anything

zipWith4 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e) => (a -> b -> c -> d -> e) -> Vector a -> Vector b -> Vector c ->
  Vector d -> Vector e
zipWith4 _ !_ !_ !_ !_ = anything

zipWith5 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f) => (a -> b -> c -> d -> e -> f) -> Vector a -> Vector b ->
  Vector c -> Vector d -> Vector e -> Vector f
zipWith5 _ !_ !_ !_ !_ !_ = anything

zipWith6 ::
  (Unbox a, Unbox b, Unbox c, Unbox d, Unbox e, Unbox f, Unbox g) => (a -> b -> c -> d -> e -> f -> g) ->
  Vector a -> Vector b -> Vector c -> Vector d -> Vector e -> Vector f -> Vector g
zipWith6 _ !_ !_ !_ !_ !_ !_ = anything

zipWithM_ :: (Monad m, Unbox a, Unbox b) => (a -> b -> m c) -> Vector a -> Vector b -> m ()
zipWithM_ _ !_ !_ = anything

accumulate, unsafeAccumulate :: (Unbox a, Unbox b) => (a -> b -> a) -> Vector a -> Vector (Int, b) -> Vector a
concat :: Unbox a => [Vector a] -> Vector a
cons :: Unbox a => a -> Vector a -> Vector a
drop, take, unsafeDrop, unsafeTake :: Unbox a => Int -> Vector a -> Vector a
elemIndex :: (Unbox a, Eq a) => a -> Vector a -> Maybe Int
elemIndices :: (Unbox a, Eq a) => a -> Vector a -> Vector Int
empty :: Unbox a => Vector a
enumFromN :: (Unbox a, Num a) => a -> Int -> Vector a
enumFromStepN :: (Unbox a, Num a) => a -> a -> Int -> Vector a
enumFromThenTo :: (Unbox a, Enum a) => a -> a -> a -> Vector a
enumFromTo :: (Unbox a, Enum a) => a -> a -> Vector a
filterM :: (Monad m, Unbox a) => (a -> m Bool) -> Vector a -> m (Vector a)
fold1M'_, fold1M_ :: (Monad m, Unbox a) => (a -> a -> m a) -> Vector a -> m ()
foldM'_, foldM_ :: (Monad m, Unbox b) => (a -> b -> m a) -> a -> Vector b -> m ()
forM :: (Monad m, Unbox a, Unbox b) => Vector a -> (a -> m b) -> m (Vector b)
freeze, unsafeFreeze :: (Unbox a, PrimMonad m) => MVector (PrimState m) a -> m (Vector a)
fromListN :: Unbox a => Int -> [a] -> Vector a
generateM :: (Monad m, Unbox a) => Int -> (Int -> m a) -> m (Vector a)
ifoldM'_, ifoldM_ :: (Monad m, Unbox b) => (a -> Int -> b -> m a) -> a -> Vector b -> m ()
iforM :: (Monad m, Unbox a, Unbox b) => Vector a -> (Int -> a -> m b) -> m (Vector b)
imapM :: (Monad m, Unbox a, Unbox b) => (Int -> a -> m b) -> Vector a -> m (Vector b)
imapMaybeM :: (Monad m, Unbox a, Unbox b) => (Int -> a -> m (Maybe b)) -> Vector a -> m (Vector b)
iterateN :: Unbox a => Int -> (a -> a) -> a -> Vector a
iterateNM :: (Monad m, Unbox a) => Int -> (a -> m a) -> a -> m (Vector a)
izipWithM :: (Monad m, Unbox a, Unbox b, Unbox c) => (Int -> a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)
mapM :: (Monad m, Unbox a, Unbox b) => (a -> m b) -> Vector a -> m (Vector b)
mapMaybeM :: (Monad m, Unbox a, Unbox b) => (a -> m (Maybe b)) -> Vector a -> m (Vector b)
product, sum :: (Unbox a, Num a) => Vector a -> a
replicate :: Unbox a => Int -> a -> Vector a
replicateM :: (Monad m, Unbox a) => Int -> m a -> m (Vector a)
singleton :: Unbox a => a -> Vector a
snoc :: Unbox a => Vector a -> a -> Vector a
splitAt :: Unbox a => Int -> Vector a -> (Vector a, Vector a)
thaw, unsafeThaw :: (Unbox a, PrimMonad m) => Vector a -> m (MVector (PrimState m) a)
unfoldr :: Unbox a => (b -> Maybe (a, b)) -> b -> Vector a
unfoldrExactN :: Unbox a => Int -> (b -> (a, b)) -> b -> Vector a
unfoldrExactNM :: (Monad m, Unbox a) => Int -> (b -> m (a, b)) -> b -> m (Vector a)
unfoldrM :: (Monad m, Unbox a) => (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unfoldrN :: Unbox a => Int -> (b -> Maybe (a, b)) -> b -> Vector a
unfoldrNM :: (Monad m, Unbox a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (Vector a)
unsafeIndex :: Unbox a => Vector a -> Int -> a
zipWithM :: (Monad m, Unbox a, Unbox b, Unbox c) => (a -> b -> m c) -> Vector a -> Vector b -> m (Vector c)

class Unbox a

(!) :: Unbox a => Vector a -> Int -> a
(!) = strict2

(!?) :: Unbox a => Vector a -> Int -> Maybe a
(!?) _ = strict1

length :: Unbox a => Vector a -> Int
length = strict1

null :: Unbox a => Vector a -> Bool
null = strict1

breakR, spanR :: Unbox a => (a -> Bool) -> Vector a -> (Vector a, Vector a)
breakR _ = strict1
spanR _ = strict1

findIndexR :: Unbox a => (a -> Bool) -> Vector a -> Maybe Int
findIndexR _ = strict1

group :: (Unbox a, Eq a) => Vector a -> [Vector a]
group = strict1

groupBy :: Unbox a => (a -> a -> Bool) -> Vector a -> [Vector a]
groupBy _ = strict1

maximumOn, minimumOn :: (Ord b, Unbox a) => (a -> b) -> Vector a -> a
maximumOn _ = strict1
minimumOn _ = strict1
