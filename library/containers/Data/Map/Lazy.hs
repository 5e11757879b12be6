-- Maps are strict in their keys and their shape. No summary relies on a key's Ord instance.
module Data.Map.Lazy where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Data.Set (Set)

infixl 9 !, !?, \\

data Map k a

instance (Eq k, Eq a) => Eq (Map k a) where
  (==) = strict2

instance (Ord k, Ord a) => Ord (Map k a) where
  compare = strict2

instance (Show k, Show a) => Show (Map k a) where
  showsPrec = anything

instance Ord k => Semigroup (Map k a) where
  (<>) = strict2

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Foldable (Map k) where
  foldMap _ = strict1
  foldr = foldrContents
  foldl = foldlContents
  toList = strict1
  null = strict1
  length = strict1

instance Functor (Map k) where
  fmap _ = strict1

instance Traversable (Map k) where
  traverse = anything

empty :: Map k a

singleton :: k -> a -> Map k a
singleton key _ = strict1 key

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = strictEach fst entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith _ entries = fromList entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey _ entries = fromList entries

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = strictElements

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith _ = strictElements

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = strictEach fst entries

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ = strict1

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key _ table = strict2 key table

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ = insert

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey _ = insert

delete :: Ord k => k -> Map k a -> Map k a
delete = strict2

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust _ = strict2

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ = strict2

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update _ = strict2

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change key table = strict3 key table (change anything)

lookup :: Ord k => k -> Map k a -> Maybe a
lookup = strict2

(!?) :: Ord k => Map k a -> k -> Maybe a
(!?) = strict2

(!) :: Ord k => Map k a -> k -> a
(!) = strict2

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault _ = strict2

member, notMember :: Ord k => k -> Map k a -> Bool
member = strict2
notMember = strict2

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

null :: Map k a -> Bool
null = strict1

size :: Map k a -> Int
size = strict1

union :: Ord k => Map k a -> Map k a -> Map k a
union = strict2

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith _ = strict2

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey _ = strict2

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions tables = Base.foldl' union empty tables

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith _ = unions

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference table _ = strict1 table
(\\) table _ = strict1 table
intersection table _ = strict1 table

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith _ table _ = strict1 table

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys table _ = strict1 table
withoutKeys table _ = strict1 table

map :: (a -> b) -> Map k a -> Map k b
map _ = strict1

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey _ = strict1

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys _ = strict1

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe _ = strict1

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ = strict1

filter :: (a -> Bool) -> Map k a -> Map k a
filter _ = strict1

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ = strict1

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition _ = strict1

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ = strict1

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split _ = strict1

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr = foldrContents

foldl :: (a -> b -> a) -> a -> Map k b -> a
foldl = foldlContents

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' step !end table = foldr step end table

foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl' step !start table = foldl step start table

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step = foldr (step anything)

foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey step = foldl (`step` anything)

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' step = foldr' (step anything)

foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' step = foldl' (`step` anything)

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ = strict1

elems :: Map k a -> [a]
elems = strict1

keys :: Map k a -> [k]
keys = strict1

keysSet :: Map k a -> Set k
keysSet = strict1

assocs, toList, toAscList, toDescList :: Map k a -> [(k, a)]
assocs = strict1
toList = strict1
toAscList = strict1
toDescList = strict1

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin = strict1
lookupMax = strict1

findMin, findMax :: Map k a -> (k, a)
findMin = strict1
findMax = strict1

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin = strict1
deleteMax = strict1

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView = strict1
maxView = strict1

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey = strict1
maxViewWithKey = strict1

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin = strict1
deleteFindMax = strict1

elemAt :: Int -> Map k a -> (k, a)
elemAt = strict2

findIndex :: Ord k => k -> Map k a -> Int
findIndex = strict2

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex = strict2

mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic _ = strict1

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith _ _ = strict1

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither _ = strict1

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum _ _ = strict1

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey _ = strict1

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ = strict1
dropWhileAntitone _ = strict1

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith _ = difference

isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf table _ = strict1 table

isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ table _ = strict1 table

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey _ = strict2

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey _ = strict2

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey _ key _ table = strict2 key table

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF _ = strict2
