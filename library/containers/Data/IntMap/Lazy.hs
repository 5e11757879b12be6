module Data.IntMap.Lazy (module Data.IntMap.Lazy, Key) where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Control.DeepSeq (NFData (..))
import Data.IntSet (IntSet, Key)

infixl 9 !?, \\

data IntMap a

instance Eq a => Eq (IntMap a) where
  (==) = strict2

instance Ord a => Ord (IntMap a) where
  compare = strict2

instance Show a => Show (IntMap a) where
  showsPrec = anything

instance NFData a => NFData (IntMap a) where
  rnf = strict1

instance Semigroup (IntMap a) where
  (<>) = union

instance Monoid (IntMap a) where
  mempty = empty

instance Foldable IntMap where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null table = strict1 table `like` storeInspect () table
  length = size

instance Functor IntMap where
  fmap = map

instance Traversable IntMap where
  traverse _ = strict1

empty :: IntMap a
empty = anything `like` Vacant

singleton :: Key -> a -> IntMap a
singleton key value = strict1 key `like` storeReplace Holding key value ()

fromList :: [(Key, a)] -> IntMap a
fromList entries = strictEach fst entries `like` storeReplaceAll Holding Vacant entries

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith combine entries = strictEach fst entries `like` storeInsertAll Holding combine Vacant entries

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey combine = fromListWith (combine anything)

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = strictElements

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith combine entries =
  strictElements entries `like` storeInsertAll Holding combine Vacant entries

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey _ = strictElements

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = strictEach fst entries

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet _ = strict1

insert :: Key -> a -> IntMap a -> IntMap a
insert key value table = strict2 key table `like` storeReplace Holding key value table

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith combine key value table = strict2 key table `like` storeInsert Holding combine key value table

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey _ key _ table = strict2 key table

delete :: Key -> IntMap a -> IntMap a
delete key table = strict2 key table `like` storeUnchanged key table

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust change key table = strict2 key table `like` storeAdjust Holding change key table

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey change key = adjust (change key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update change key table = strict2 key table `like` storeAlter Holding (>>= change) key table

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey change key = update (change key) key

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey _ = strict2

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change key table = strict3 key table (change anything) `like` storeAlter Holding change key table

lookup :: Key -> IntMap a -> Maybe a
lookup key table = strict2 key table `like` storeLookup key table

(!?) :: IntMap a -> Key -> Maybe a
(!?) table key = lookup key table

(!) :: IntMap a -> Key -> a
(!) table key = findWithDefault anything key table

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault missing key table = strict2 key table `like` maybe missing id (storeLookup key table)

member, notMember :: Key -> IntMap a -> Bool
member key table = strict2 key table `like` storeInspect key table
notMember key table = strict2 key table `like` storeInspect key table

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

null :: IntMap a -> Bool
null table = strict1 table `like` storeInspect () table

size :: IntMap a -> Int
size table = strict1 table `like` storeInspect () table

keys :: IntMap a -> [Key]
keys table = strict1 table `like` storeInspect () table

keysSet :: IntMap a -> IntSet
keysSet table = strict1 table `like` storeInspect () table

union :: IntMap a -> IntMap a -> IntMap a
union left right = strict2 left right `like` storeEither left right

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith combine left right = strict2 left right `like` storeUnion Holding combine left right

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine = unionWith (combine anything)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions tables = Base.foldl' union empty tables

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith combine tables = Base.foldl' (unionWith combine) empty tables

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference table _ = strict1 table
(\\) table _ = strict1 table
intersection table _ = strict1 table

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys table _ = strict1 table
withoutKeys table _ = strict1 table

disjoint :: IntMap a -> IntMap b -> Bool
disjoint table _ = strict1 table

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf table _ = strict1 table
isProperSubmapOf table _ = strict1 table

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith _ table _ = strict1 table

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey _ table _ = strict1 table

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith _ table _ = strict1 table

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey _ table _ = strict1 table

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy _ table _ = strict1 table
isProperSubmapOfBy _ table _ = strict1 table

map :: (a -> b) -> IntMap a -> IntMap b
map change table = strict1 table `like` storeAdjust Holding change () table

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey change = map (change anything)

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys _ = strict1
mapKeysMonotonic _ = strict1

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe _ = strict1

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey _ = strict1

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither _ = strict1

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey _ = strict1

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter _ = strict1

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey _ = strict1

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition _ = strict1

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey _ = strict1

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split _ = strict1

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup _ = strict1

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey _ = strict1

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey _ = strict1

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey _ = strict1

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin _ = strict1
updateMax _ = strict1

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey _ = strict1
updateMaxWithKey _ = strict1

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith _ _ = strict1

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum _ _ = strict1

mapAccumWithKey, mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey _ _ = strict1
mapAccumRWithKey _ _ = strict1

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr = foldrStore

foldl :: (a -> b -> a) -> a -> IntMap b -> a
foldl = foldlStore

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' step !end table = foldlStore' (flip step) end table

foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl' step !start table = foldlStore' step start table

foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey step = foldr (step anything)

foldlWithKey :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey step = foldl (`step` anything)

foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' step = foldr' (step anything)

foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' step = foldl' (`step` anything)

elems :: IntMap a -> [a]
elems = strict1

assocs, toList, toAscList, toDescList :: IntMap a -> [(Key, a)]
assocs = strict1
toList = strict1
toAscList = strict1
toDescList = strict1

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin = strict1
lookupMax = strict1

findMin, findMax :: IntMap a -> (Key, a)
findMin = strict1
findMax = strict1

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin = strict1
deleteMax = strict1

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView = strict1
maxView = strict1

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey = strict1
maxViewWithKey = strict1

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin = strict1
deleteFindMax = strict1

splitRoot :: IntMap a -> [IntMap a]
splitRoot = strict1

compose :: IntMap c -> IntMap Int -> IntMap c
mergeWithKey :: (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
