{-# LANGUAGE CPP, RankNTypes, TypeFamilies #-}
module Data.Vector.Generic
  ( Mutable, Vector, (!), (!?), (++), (//), accum, accumulate, accumulate_, all, and, any, backpermute, break, cmp,
    cmpBy, concat, concatMap, concatNE, cons, constructN, constructrN, convert, copy, create, createT, drop,
    dropWhile, elem, elemIndex, elemIndices, empty, enumFromN, enumFromStepN, enumFromThenTo, enumFromTo, eq, eqBy,
    filter, filterM, find, findIndex, findIndexR, findIndices, fold1M, fold1M', fold1M'_, fold1M_, foldM, foldM',
    foldM'_, foldM_, foldMap, foldMap', foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', forM, forM_,
    force, freeze, fromList, fromListN, generate, generateM, head, headM, ifilter, ifoldM, ifoldM', ifoldM'_,
    ifoldM_, ifoldl, ifoldl', ifoldr, ifoldr', iforM, iforM_, imap, imapM, imapM_, imapMaybe, imapMaybeM, indexM,
    indexed, init, iscanl, iscanl', iscanr, iscanr', iterateN, iterateNM, izipWith, izipWith3, izipWith4, izipWith5,
    izipWith6, izipWithM, izipWithM_, last, lastM, length, liftReadsPrec, liftShowsPrec, map, mapM, mapM_, mapMaybe,
    mapMaybeM, maxIndex, maxIndexBy, maximum, maximumBy, minIndex, minIndexBy, minimum, minimumBy, modify, notElem,
    null, or, partition, partitionWith, postscanl, postscanl', postscanr, postscanr', prescanl, prescanl', prescanr,
    prescanr', product, readPrec, replicate, replicateM, reverse, scanl, scanl', scanl1, scanl1', scanr, scanr',
    scanr1, scanr1', sequence, sequence_, showsPrec, singleton, slice, snoc, span, splitAt, sum, tail, take,
    takeWhile, thaw, toList, uncons, unfoldr, unfoldrExactN, unfoldrExactNM, unfoldrM, unfoldrN, unfoldrNM, uniq,
    unsafeAccum, unsafeAccumulate, unsafeAccumulate_, unsafeBackpermute, unsafeCopy, unsafeDrop, unsafeFreeze,
    unsafeHead, unsafeHeadM, unsafeIndex, unsafeIndexM, unsafeInit, unsafeLast, unsafeLastM, unsafeSlice,
    unsafeTail, unsafeTake, unsafeThaw, unsafeUpd, unsafeUpdate, unsafeUpdate_, unsnoc, unstablePartition, unzip,
    unzip3, unzip4, unzip5, unzip6, update, update_, zip, zip3, zip4, zip5, zip6, zipWith, zipWith3, zipWith4,
    zipWith5, zipWith6, zipWithM, zipWithM_,
#if __GLASGOW_HASKELL__ > 900
    breakR, group, groupBy, maximumOn, minimumOn, spanR,
#endif
  )
where

import Base hiding ((++), all, and, any, break, concat, concatMap, drop, dropWhile, elem, empty, enumFromThenTo,
    enumFromTo, filter, foldMap, foldMap', foldl, foldl', foldl1, foldr, foldr', foldr1, head, init, last, length,
    map, mapM, mapM_, maximum, minimum, notElem, null, or, product, readPrec, replicate, reverse, scanl, scanl1,
    scanr, scanr1, sequence, sequence_, showsPrec, span, splitAt, sum, tail, take, takeWhile, toList, unzip, unzip3,
    zip, zip3, zipWith, zipWith3)
import Control.Monad.Primitive (PrimMonad, PrimState)

infixr 5 ++
infix 4 `elem`, `notElem`

type family Mutable (v :: * -> *) :: * -> * -> *

class Vector v a

(!), unsafeIndex :: Vector v a => v a -> Int -> a
(!) = strict2

(!?) :: Vector v a => v a -> Int -> Maybe a
(!?) _ = strict1

(++) :: Vector v a => v a -> v a -> v a
(++) = strict2

(//), unsafeUpd :: Vector v a => v a -> [(Int, a)] -> v a
(//) !_ _ = anything
unsafeUpd !_ _ = anything

accum, unsafeAccum :: Vector v a => (a -> b -> a) -> v a -> [(Int, b)] -> v a
accum _ !_ _ = anything
unsafeAccum _ !_ _ = anything

accumulate, unsafeAccumulate :: (Vector v a, Vector v (Int, b)) => (a -> b -> a) -> v a -> v (Int, b) -> v a
accumulate _ !_ !_ = anything
unsafeAccumulate _ !_ !_ = anything

accumulate_, unsafeAccumulate_ ::
  (Vector v a, Vector v Int, Vector v b) => (a -> b -> a) -> v a -> v Int -> v b -> v a
accumulate_ _ !_ !_ !_ = anything
unsafeAccumulate_ _ !_ !_ !_ = anything

all, any :: Vector v a => (a -> Bool) -> v a -> Bool
all _ = strict1
any _ = strict1

and, or :: Vector v Bool => v Bool -> Bool
and = strict1
or = strict1

backpermute, unsafeBackpermute :: (Vector v a, Vector v Int) => v a -> v Int -> v a
backpermute = strict2
unsafeBackpermute = strict2

break, partition, span, unstablePartition :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
break _ = strict1
partition _ = strict1
span _ = strict1
unstablePartition _ = strict1

cmp :: (Vector v a, Ord a) => v a -> v a -> Ordering
cmp = strict2

cmpBy :: (Vector v a, Vector v b) => (a -> b -> Ordering) -> v a -> v b -> Ordering
cmpBy _ !_ !_ = anything

concatMap :: (Vector v a, Vector v b) => (a -> v b) -> v a -> v b
concatMap _ = strict1

constructN, constructrN :: Vector v a => Int -> (v a -> a) -> v a
constructN !_ _ = anything
constructrN !_ _ = anything

convert :: (Vector v a, Vector w a) => v a -> w a
convert = strict1

copy, unsafeCopy :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> v a -> m ()
copy = strict2
unsafeCopy = strict2

create :: Vector v a => (forall s. ST s (Mutable v s a)) -> v a
create = strict1

createT :: (Traversable f, Vector v a) => (forall s. ST s (f (Mutable v s a))) -> f (v a)
createT = strict1

dropWhile, filter, takeWhile :: Vector v a => (a -> Bool) -> v a -> v a
dropWhile _ = strict1
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: (Vector v a, Eq a) => a -> v a -> Bool
elem _ = strict1
notElem _ = strict1

eq :: (Vector v a, Eq a) => v a -> v a -> Bool
eq = strict2

eqBy :: (Vector v a, Vector v b) => (a -> b -> Bool) -> v a -> v b -> Bool
eqBy _ !_ !_ = anything

find :: Vector v a => (a -> Bool) -> v a -> Maybe a
find _ = strict1

findIndex, findIndexR :: Vector v a => (a -> Bool) -> v a -> Maybe Int
findIndex _ = strict1
findIndexR _ = strict1

findIndices :: (Vector v a, Vector v Int) => (a -> Bool) -> v a -> v Int
findIndices _ = strict1

fold1M, fold1M' :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m a
fold1M _ = strict1
fold1M' _ = strict1

foldM, foldM' :: (Monad m, Vector v b) => (a -> b -> m a) -> a -> v b -> m a
foldM _ _ = strict1
foldM' _ !_ !_ = anything

foldMap, foldMap' :: (Monoid m, Vector v a) => (a -> m) -> v a -> m
foldMap _ = strict1
foldMap' _ = strict1

foldl, foldl' :: Vector v b => (a -> b -> a) -> a -> v b -> a
foldl _ _ = strict1
foldl' _ !_ !_ = anything

foldl1, foldl1', foldr1, foldr1' :: Vector v a => (a -> a -> a) -> v a -> a
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

foldr, foldr' :: Vector v a => (a -> b -> b) -> b -> v a -> b
foldr _ _ = strict1
foldr' _ !_ !_ = anything

forM_ :: (Monad m, Vector v a) => v a -> (a -> m b) -> m ()
forM_ !_ _ = anything

force, init, reverse, tail, unsafeInit, unsafeTail :: Vector v a => v a -> v a
force = strict1
init = strict1
reverse = strict1
tail = strict1

generate :: Vector v a => Int -> (Int -> a) -> v a
generate !_ _ = anything

head, last, unsafeHead, unsafeLast :: Vector v a => v a -> a
head = strict1
last = strict1

headM, lastM, unsafeHeadM, unsafeLastM :: (Vector v a, Monad m) => v a -> m a
headM = strict1
lastM = strict1

ifilter :: Vector v a => (Int -> a -> Bool) -> v a -> v a
ifilter _ = strict1

ifoldM, ifoldM' :: (Monad m, Vector v b) => (a -> Int -> b -> m a) -> a -> v b -> m a
ifoldM _ _ = strict1
ifoldM' _ !_ !_ = anything

ifoldl, ifoldl' :: Vector v b => (a -> Int -> b -> a) -> a -> v b -> a
ifoldl _ _ = strict1
ifoldl' _ !_ !_ = anything

ifoldr, ifoldr' :: Vector v a => (Int -> a -> b -> b) -> b -> v a -> b
ifoldr _ _ = strict1
ifoldr' _ !_ !_ = anything

iforM_ :: (Monad m, Vector v a) => v a -> (Int -> a -> m b) -> m ()
iforM_ !_ _ = anything

imap :: (Vector v a, Vector v b) => (Int -> a -> b) -> v a -> v b
imap _ = strict1

imapM_ :: (Monad m, Vector v a) => (Int -> a -> m b) -> v a -> m ()
imapM_ _ = strict1

imapMaybe :: (Vector v a, Vector v b) => (Int -> a -> Maybe b) -> v a -> v b
imapMaybe _ = strict1

indexM, unsafeIndexM :: (Vector v a, Monad m) => v a -> Int -> m a
indexM = strict2

indexed :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a)
indexed = strict1

iscanl, iscanl' :: (Vector v a, Vector v b) => (Int -> a -> b -> a) -> a -> v b -> v a
iscanl _ _ = strict1
iscanl' _ !_ !_ = anything

iscanr, iscanr' :: (Vector v a, Vector v b) => (Int -> a -> b -> b) -> b -> v a -> v b
iscanr _ _ = strict1
iscanr' _ !_ !_ = anything

izipWith :: (Vector v a, Vector v b, Vector v c) => (Int -> a -> b -> c) -> v a -> v b -> v c
izipWith _ !_ !_ = anything

izipWith3 :: (Vector v a, Vector v b, Vector v c, Vector v d) => (Int -> a -> b -> c -> d) -> v a -> v b -> v c -> v d
izipWith3 _ !_ !_ !_ = anything

izipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e) => (Int -> a -> b -> c -> d -> e) -> v a -> v b ->
  v c -> v d -> v e
izipWith4 _ !_ !_ !_ !_ = anything

izipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f) => (Int -> a -> b -> c -> d -> e -> f) ->
  v a -> v b -> v c -> v d -> v e -> v f
izipWith5 _ !_ !_ !_ !_ !_ = anything

izipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v g) => (Int -> a -> b -> c ->
  d -> e -> f -> g) -> v a -> v b -> v c -> v d -> v e -> v f -> v g
izipWith6 _ !_ !_ !_ !_ !_ !_ = anything

izipWithM_ :: (Monad m, Vector v a, Vector v b) => (Int -> a -> b -> m c) -> v a -> v b -> m ()
izipWithM_ _ !_ !_ = anything

length :: Vector v a => v a -> Int
length = strict1

liftReadsPrec :: Vector v a => (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (v a)
liftReadsPrec _ !_ _ _ = anything

liftShowsPrec :: Vector v a => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> v a -> ShowS
liftShowsPrec _ !_ _ _ _ = anything

map :: (Vector v a, Vector v b) => (a -> b) -> v a -> v b
map _ = strict1

mapM_ :: (Monad m, Vector v a) => (a -> m b) -> v a -> m ()
mapM_ _ = strict1

mapMaybe :: (Vector v a, Vector v b) => (a -> Maybe b) -> v a -> v b
mapMaybe _ = strict1

maxIndex, minIndex :: (Vector v a, Ord a) => v a -> Int
maxIndex = strict1
minIndex = strict1

maxIndexBy, minIndexBy :: Vector v a => (a -> a -> Ordering) -> v a -> Int
maxIndexBy _ = strict1
minIndexBy _ = strict1

maximum, minimum :: (Vector v a, Ord a) => v a -> a
maximum = strict1
minimum = strict1

maximumBy, minimumBy :: Vector v a => (a -> a -> Ordering) -> v a -> a
maximumBy _ = strict1
minimumBy _ = strict1

modify :: Vector v a => (forall s. Mutable v s a -> ST s ()) -> v a -> v a
modify _ = strict1

null :: Vector v a => v a -> Bool
null = strict1

partitionWith :: (Vector v a, Vector v b, Vector v c) => (a -> Either b c) -> v a -> (v b, v c)
partitionWith _ = strict1

postscanl, postscanl', prescanl, prescanl', scanl, scanl' ::
  (Vector v a, Vector v b) => (a -> b -> a) -> a -> v b -> v a
postscanl _ _ = strict1
postscanl' _ !_ !_ = anything
prescanl _ _ = strict1
prescanl' _ _ = strict1
scanl _ _ = strict1
scanl' _ !_ !_ = anything

postscanr, postscanr', prescanr, prescanr', scanr, scanr' ::
  (Vector v a, Vector v b) => (a -> b -> b) -> b -> v a -> v b
postscanr _ _ = strict1
postscanr' _ !_ !_ = anything
prescanr _ _ = strict1
prescanr' _ _ = strict1
scanr _ _ = strict1
scanr' _ !_ !_ = anything

scanl1, scanl1', scanr1, scanr1' :: Vector v a => (a -> a -> a) -> v a -> v a
scanl1 _ = strict1
scanl1' _ = strict1
scanr1 _ = strict1
scanr1' _ = strict1

sequence_ :: (Monad m, Vector v (m a)) => v (m a) -> m ()
sequence_ = strict1

slice, unsafeSlice :: Vector v a => Int -> Int -> v a -> v a
slice = strict3

toList :: Vector v a => v a -> [a]
toList = strict1

uncons :: Vector v a => v a -> Maybe (a, v a)
uncons = strict1

uniq :: (Vector v a, Eq a) => v a -> v a
uniq = strict1

unsafeUpdate, update :: (Vector v a, Vector v (Int, a)) => v a -> v (Int, a) -> v a
unsafeUpdate = strict2
update = strict2

unsafeUpdate_, update_ :: (Vector v a, Vector v Int) => v a -> v Int -> v a -> v a
unsafeUpdate_ = strict3
update_ = strict3

unsnoc :: Vector v a => v a -> Maybe (v a, a)
unsnoc = strict1

zip :: (Vector v a, Vector v b, Vector v (a, b)) => v a -> v b -> v (a, b)
zip = strict2

zip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v a -> v b -> v c -> v (a, b, c)
zip3 = strict3

zip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) => v a -> v b -> v c -> v d ->
  v (a, b, c, d)
zip4 !_ !_ !_ !_ = anything

zip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) => v a -> v b -> v c ->
  v d -> v e -> v (a, b, c, d, e)
zip5 !_ !_ !_ !_ !_ = anything

zip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v (a, b, c, d, e, f)) => v a ->
  v b -> v c -> v d -> v e -> v f -> v (a, b, c, d, e, f)
zip6 !_ !_ !_ !_ !_ !_ = anything

zipWith :: (Vector v a, Vector v b, Vector v c) => (a -> b -> c) -> v a -> v b -> v c
zipWith _ !_ !_ = anything

zipWith3 :: (Vector v a, Vector v b, Vector v c, Vector v d) => (a -> b -> c -> d) -> v a -> v b -> v c -> v d
zipWith3 _ !_ !_ !_ = anything

zipWith4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e) => (a -> b -> c -> d -> e) -> v a -> v b -> v c ->
  v d -> v e
zipWith4 _ !_ !_ !_ !_ = anything

zipWith5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f) => (a -> b -> c -> d -> e -> f) -> v a ->
  v b -> v c -> v d -> v e -> v f
zipWith5 _ !_ !_ !_ !_ !_ = anything

zipWith6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v g) => (a -> b -> c -> d -> e ->
  f -> g) -> v a -> v b -> v c -> v d -> v e -> v f -> v g
zipWith6 _ !_ !_ !_ !_ !_ !_ = anything

zipWithM_ :: (Monad m, Vector v a, Vector v b) => (a -> b -> m c) -> v a -> v b -> m ()
zipWithM_ _ !_ !_ = anything

concat :: Vector v a => [v a] -> v a
concatNE :: Vector v a => NonEmpty (v a) -> v a
cons :: Vector v a => a -> v a -> v a
drop, take, unsafeDrop, unsafeTake :: Vector v a => Int -> v a -> v a
elemIndex :: (Vector v a, Eq a) => a -> v a -> Maybe Int
elemIndices :: (Vector v a, Vector v Int, Eq a) => a -> v a -> v Int
empty :: Vector v a => v a
enumFromN :: (Vector v a, Num a) => a -> Int -> v a
enumFromStepN :: (Vector v a, Num a) => a -> a -> Int -> v a
enumFromThenTo :: (Vector v a, Enum a) => a -> a -> a -> v a
enumFromTo :: (Vector v a, Enum a) => a -> a -> v a
filterM :: (Monad m, Vector v a) => (a -> m Bool) -> v a -> m (v a)
fold1M'_, fold1M_ :: (Monad m, Vector v a) => (a -> a -> m a) -> v a -> m ()
foldM'_, foldM_ :: (Monad m, Vector v b) => (a -> b -> m a) -> a -> v b -> m ()
forM :: (Monad m, Vector v a, Vector v b) => v a -> (a -> m b) -> m (v b)
freeze, unsafeFreeze :: (PrimMonad m, Vector v a) => Mutable v (PrimState m) a -> m (v a)
fromList :: Vector v a => [a] -> v a
fromListN :: Vector v a => Int -> [a] -> v a
generateM :: (Monad m, Vector v a) => Int -> (Int -> m a) -> m (v a)
ifoldM'_, ifoldM_ :: (Monad m, Vector v b) => (a -> Int -> b -> m a) -> a -> v b -> m ()
iforM :: (Monad m, Vector v a, Vector v b) => v a -> (Int -> a -> m b) -> m (v b)
imapM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m b) -> v a -> m (v b)
imapMaybeM :: (Monad m, Vector v a, Vector v b) => (Int -> a -> m (Maybe b)) -> v a -> m (v b)
iterateN :: Vector v a => Int -> (a -> a) -> a -> v a
iterateNM :: (Monad m, Vector v a) => Int -> (a -> m a) -> a -> m (v a)
izipWithM :: (Monad m, Vector v a, Vector v b, Vector v c) => (Int -> a -> b -> m c) -> v a -> v b -> m (v c)
mapM :: (Monad m, Vector v a, Vector v b) => (a -> m b) -> v a -> m (v b)
mapMaybeM :: (Monad m, Vector v a, Vector v b) => (a -> m (Maybe b)) -> v a -> m (v b)
product, sum :: (Vector v a, Num a) => v a -> a
readPrec :: (Vector v a, Read a) => ReadPrec (v a)
replicate :: Vector v a => Int -> a -> v a
replicateM :: (Monad m, Vector v a) => Int -> m a -> m (v a)
sequence :: (Monad m, Vector v a, Vector v (m a)) => v (m a) -> m (v a)
showsPrec :: (Vector v a, Show a) => Int -> v a -> ShowS
singleton :: Vector v a => a -> v a
snoc :: Vector v a => v a -> a -> v a
splitAt :: Vector v a => Int -> v a -> (v a, v a)
thaw, unsafeThaw :: (PrimMonad m, Vector v a) => v a -> m (Mutable v (PrimState m) a)
unfoldr :: Vector v a => (b -> Maybe (a, b)) -> b -> v a
unfoldrExactN :: Vector v a => Int -> (b -> (a, b)) -> b -> v a
unfoldrExactNM :: (Monad m, Vector v a) => Int -> (b -> m (a, b)) -> b -> m (v a)
unfoldrM :: (Monad m, Vector v a) => (b -> m (Maybe (a, b))) -> b -> m (v a)
unfoldrN :: Vector v a => Int -> (b -> Maybe (a, b)) -> b -> v a
unfoldrNM :: (Monad m, Vector v a) => Int -> (b -> m (Maybe (a, b))) -> b -> m (v a)
unzip :: (Vector v a, Vector v b, Vector v (a, b)) => v (a, b) -> (v a, v b)
unzip3 :: (Vector v a, Vector v b, Vector v c, Vector v (a, b, c)) => v (a, b, c) -> (v a, v b, v c)
unzip4 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v (a, b, c, d)) => v (a, b, c, d) -> (v a, v b, v c, v d)
unzip5 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v (a, b, c, d, e)) => v (a, b, c, d, e) ->
  (v a, v b, v c, v d, v e)
unzip6 ::
  (Vector v a, Vector v b, Vector v c, Vector v d, Vector v e, Vector v f, Vector v (a, b, c, d, e, f)) => v (a, b, c, d, e, f) ->
  (v a, v b, v c, v d, v e, v f)
zipWithM :: (Monad m, Vector v a, Vector v b, Vector v c) => (a -> b -> m c) -> v a -> v b -> m (v c)

breakR, spanR :: Vector v a => (a -> Bool) -> v a -> (v a, v a)
breakR _ = strict1
spanR _ = strict1

group :: (Vector v a, Eq a) => v a -> [v a]
group = strict1

groupBy :: Vector v a => (a -> a -> Bool) -> v a -> [v a]
groupBy _ = strict1

maximumOn, minimumOn :: (Ord b, Vector v a) => (a -> b) -> v a -> a
maximumOn _ = strict1
minimumOn _ = strict1
