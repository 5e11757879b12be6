module Data.IntMap.Lazy (module Data.IntMap.Lazy, Key) where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Data.IntSet (IntSet, Key)

infixl 9 !?, \\

data IntMap a

instance Eq a => Eq (IntMap a) where
  (==) = strict2

instance Ord a => Ord (IntMap a) where
  compare = strict2

instance Show a => Show (IntMap a) where
  showsPrec = anything

instance Semigroup (IntMap a) where
  (<>) = strict2

instance Monoid (IntMap a) where
  mempty = empty

instance Foldable IntMap where
  foldMap _ = strict1
  foldr = foldrContents
  foldl = foldlContents
  toList = strict1
  null = strict1
  length = strict1

instance Functor IntMap where
  fmap _ = strict1

instance Traversable IntMap where
  traverse = anything

empty :: IntMap a

singleton :: Key -> a -> IntMap a
singleton key _ = strict1 key

fromList :: [(Key, a)] -> IntMap a
fromList entries = strictEach fst entries

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith _ entries = fromList entries

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey _ entries = fromList entries

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = strictElements

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith _ = strictElements

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = strictEach fst entries

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet _ = strict1

insert :: Key -> a -> IntMap a -> IntMap a
insert key _ table = strict2 key table

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith _ = insert

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey _ = insert

delete :: Key -> IntMap a -> IntMap a
delete = strict2

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust _ = strict2

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey _ = strict2

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update _ = strict2

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change key table = strict3 key table (change anything)

lookup :: Key -> IntMap a -> Maybe a
lookup = strict2

(!?) :: IntMap a -> Key -> Maybe a
(!?) = strict2

(!) :: IntMap a -> Key -> a
(!) = strict2

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault _ = strict2

member, notMember :: Key -> IntMap a -> Bool
member = strict2
notMember = strict2

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

null :: IntMap a -> Bool
null = strict1

size :: IntMap a -> Int
size = strict1

union :: IntMap a -> IntMap a -> IntMap a
union = strict2

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith _ = strict2

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey _ = strict2

unions :: Foldable f => f (IntMap a) -> IntMap a
unions tables = Base.foldl' union empty tables

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith _ = unions

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference table _ = strict1 table
(\\) table _ = strict1 table
intersection table _ = strict1 table

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith _ table _ = strict1 table

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys table _ = strict1 table
withoutKeys table _ = strict1 table

map :: (a -> b) -> IntMap a -> IntMap b
map _ = strict1

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey _ = strict1

mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys _ = strict1

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe _ = strict1

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey _ = strict1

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

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr = foldrContents

foldl :: (a -> b -> a) -> a -> IntMap b -> a
foldl = foldlContents

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' step !end table = foldr step end table

foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl' step !start table = foldl step start table

foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey step = foldr (step anything)

foldlWithKey :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey step = foldl (`step` anything)

foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' step = foldr' (step anything)

foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' step = foldl' (`step` anything)

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey _ = strict1

elems :: IntMap a -> [a]
elems = strict1

keys :: IntMap a -> [Key]
keys = strict1

keysSet :: IntMap a -> IntSet
keysSet = strict1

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
