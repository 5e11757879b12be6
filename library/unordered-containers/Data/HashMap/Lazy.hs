-- No summary relies on a key's Eq or Hashable instance. Versions differ in which side an intersection evaluates.
module Data.HashMap.Lazy where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Control.DeepSeq (NFData (..))
import Data.HashSet (HashSet)
import Data.Hashable (Hashable)

infixl 9 !

data HashMap k a

instance (Eq k, Eq a) => Eq (HashMap k a) where
  (==) = strict2

instance (Ord k, Ord a) => Ord (HashMap k a) where
  compare = strict2

instance (Show k, Show a) => Show (HashMap k a) where
  showsPrec = anything

instance (NFData k, NFData a) => NFData (HashMap k a) where
  rnf = strict1

instance (Eq k, Hashable k) => Semigroup (HashMap k a) where
  (<>) = union

instance (Eq k, Hashable k) => Monoid (HashMap k a) where
  mempty = empty

instance Foldable (HashMap k) where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null table = strict1 table `like` storeInspect () table
  length = size

instance Functor (HashMap k) where
  fmap = map

instance Traversable (HashMap k) where
  traverse _ = strict1

empty :: HashMap k v
empty = anything `like` Vacant

singleton :: Hashable k => k -> v -> HashMap k v
singleton key value = strict1 key `like` storeReplace Holding key value ()

fromList :: (Eq k, Hashable k) => [(k, v)] -> HashMap k v
fromList entries = strictEach fst entries `like` storeReplaceAll Holding Vacant entries

fromListWith :: (Eq k, Hashable k) => (v -> v -> v) -> [(k, v)] -> HashMap k v
fromListWith combine entries = strictEach fst entries `like` storeInsertAll Holding combine Vacant entries

fromListWithKey :: (Eq k, Hashable k) => (k -> v -> v -> v) -> [(k, v)] -> HashMap k v
fromListWithKey combine = fromListWith (combine anything)

insert :: (Eq k, Hashable k) => k -> v -> HashMap k v -> HashMap k v
insert key value table = strict2 key table `like` storeReplace Holding key value table

insertWith :: (Eq k, Hashable k) => (v -> v -> v) -> k -> v -> HashMap k v -> HashMap k v
insertWith combine key value table = strict2 key table `like` storeInsert Holding combine key value table

delete :: (Eq k, Hashable k) => k -> HashMap k v -> HashMap k v
delete key table = strict2 key table `like` storeUnchanged key table

adjust :: (Eq k, Hashable k) => (v -> v) -> k -> HashMap k v -> HashMap k v
adjust change key table = strict2 key table `like` storeAdjust Holding change key table

update :: (Eq k, Hashable k) => (a -> Maybe a) -> k -> HashMap k a -> HashMap k a
update change key table = strict2 key table `like` storeAlter Holding (>>= change) key table

alter :: (Eq k, Hashable k) => (Maybe v -> Maybe v) -> k -> HashMap k v -> HashMap k v
alter change key table = strict2 key table `like` storeAlter Holding change key table

lookup :: (Eq k, Hashable k) => k -> HashMap k v -> Maybe v
lookup key table = strict2 key table `like` storeLookup key table

(!?) :: (Eq k, Hashable k) => HashMap k v -> k -> Maybe v
(!?) table key = lookup key table

(!) :: (Eq k, Hashable k) => HashMap k v -> k -> v
(!) table key = findWithDefault anything key table

findWithDefault, lookupDefault :: (Eq k, Hashable k) => v -> k -> HashMap k v -> v
findWithDefault missing key table = strict2 key table `like` maybe missing id (storeLookup key table)
lookupDefault missing key table = strict2 key table `like` maybe missing id (storeLookup key table)

member :: (Eq k, Hashable k) => k -> HashMap k a -> Bool
member key table = strict2 key table `like` storeInspect key table

null :: HashMap k v -> Bool
null table = strict1 table `like` storeInspect () table

size :: HashMap k v -> Int
size table = strict1 table `like` storeInspect () table

keys :: HashMap k v -> [k]
keys table = strict1 table `like` storeInspect () table

keysSet :: HashMap k a -> HashSet k
keysSet table = strict1 table `like` storeInspect () table

union :: (Eq k, Hashable k) => HashMap k v -> HashMap k v -> HashMap k v
union left right = strict2 left right `like` storeEither left right

unionWith :: (Eq k, Hashable k) => (v -> v -> v) -> HashMap k v -> HashMap k v -> HashMap k v
unionWith combine left right = strict2 left right `like` storeUnion Holding combine left right

unionWithKey :: (Eq k, Hashable k) => (k -> v -> v -> v) -> HashMap k v -> HashMap k v -> HashMap k v
unionWithKey combine = unionWith (combine anything)

unions :: (Eq k, Hashable k) => [HashMap k v] -> HashMap k v
unions tables = Base.foldl' union empty tables

difference :: (Eq k, Hashable k) => HashMap k v -> HashMap k w -> HashMap k v
difference table _ = strict1 table

map :: (v1 -> v2) -> HashMap k v1 -> HashMap k v2
map change table = strict1 table `like` storeAdjust Holding change () table

mapWithKey :: (k -> v1 -> v2) -> HashMap k v1 -> HashMap k v2
mapWithKey change = map (change anything)

mapKeys :: (Eq k2, Hashable k2) => (k1 -> k2) -> HashMap k1 v -> HashMap k2 v
mapKeys _ = strict1

mapMaybe :: (v1 -> Maybe v2) -> HashMap k v1 -> HashMap k v2
mapMaybe _ = strict1

mapMaybeWithKey :: (k -> v1 -> Maybe v2) -> HashMap k v1 -> HashMap k v2
mapMaybeWithKey _ = strict1

filter :: (v -> Bool) -> HashMap k v -> HashMap k v
filter _ = strict1

filterWithKey :: (k -> v -> Bool) -> HashMap k v -> HashMap k v
filterWithKey _ = strict1

foldMapWithKey :: Monoid m => (k -> v -> m) -> HashMap k v -> m
foldMapWithKey _ = strict1

traverseWithKey :: Applicative f => (k -> v1 -> f v2) -> HashMap k v1 -> f (HashMap k v2)
traverseWithKey _ = strict1

foldr :: (v -> a -> a) -> a -> HashMap k v -> a
foldr = foldrStore

foldl :: (a -> v -> a) -> a -> HashMap k v -> a
foldl = foldlStore

foldr' :: (v -> a -> a) -> a -> HashMap k v -> a
foldr' step !end table = foldlStore' (flip step) end table

foldl' :: (a -> v -> a) -> a -> HashMap k v -> a
foldl' step !start table = foldlStore' step start table

foldrWithKey :: (k -> v -> a -> a) -> a -> HashMap k v -> a
foldrWithKey step = foldr (step anything)

foldlWithKey :: (a -> k -> v -> a) -> a -> HashMap k v -> a
foldlWithKey step = foldl (`step` anything)

foldrWithKey' :: (k -> v -> a -> a) -> a -> HashMap k v -> a
foldrWithKey' step = foldr' (step anything)

foldlWithKey' :: (a -> k -> v -> a) -> a -> HashMap k v -> a
foldlWithKey' step = foldl' (`step` anything)

elems :: HashMap k v -> [v]
elems = strict1

toList :: HashMap k v -> [(k, v)]
toList = strict1

alterF :: (Functor f, Eq k, Hashable k) => (Maybe v -> f (Maybe v)) -> k -> HashMap k v -> f (HashMap k v)
compose :: (Eq b, Hashable b) => HashMap b c -> HashMap a b -> HashMap a c
differenceWith :: (Eq k, Hashable k) => (v -> w -> Maybe v) -> HashMap k v -> HashMap k w -> HashMap k v
intersection :: (Eq k, Hashable k) => HashMap k v -> HashMap k w -> HashMap k v
intersectionWith :: (Eq k, Hashable k) => (v1 -> v2 -> v3) -> HashMap k v1 -> HashMap k v2 -> HashMap k v3
intersectionWithKey :: (Eq k, Hashable k) => (k -> v1 -> v2 -> v3) -> HashMap k v1 -> HashMap k v2 -> HashMap k v3
isSubmapOf :: (Eq k, Hashable k, Eq v) => HashMap k v -> HashMap k v -> Bool
isSubmapOfBy :: (Eq k, Hashable k) => (v1 -> v2 -> Bool) -> HashMap k v1 -> HashMap k v2 -> Bool
