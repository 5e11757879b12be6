-- Maps are strict in their keys and their shape. No summary relies on a key's Ord instance.
module Data.Map.Lazy where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList, drop, splitAt, take)
import qualified Base
import Control.DeepSeq (NFData (..))
import Data.Set (Set)

infixl 9 !, !?, \\

data Map k a

instance (Eq k, Eq a) => Eq (Map k a) where
  (==) = strict2

instance (Ord k, Ord a) => Ord (Map k a) where
  compare = strict2

instance (Show k, Show a) => Show (Map k a) where
  showsPrec = anything

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = strict1

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = empty

instance Foldable (Map k) where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null table = strict1 table `like` storeInspect () table
  length = size

instance Functor (Map k) where
  fmap = map

instance Traversable (Map k) where
  traverse _ = strict1

empty :: Map k a
empty = anything `like` Vacant

singleton :: k -> a -> Map k a
singleton key value = strict1 key `like` storeReplace Holding key value ()

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = strictEach fst entries `like` storeReplaceAll Holding Vacant entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine entries = strictEach fst entries `like` storeInsertAll Holding combine Vacant entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey combine = fromListWith (combine anything)

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = strictElements
fromDescList = strictElements

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine entries =
  strictElements entries `like` storeInsertAll Holding combine Vacant entries
fromDescListWith combine entries =
  strictElements entries `like` storeInsertAll Holding combine Vacant entries

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey _ = strictElements
fromDescListWithKey _ = strictElements

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList entries = strictEach fst entries
fromDistinctDescList entries = strictEach fst entries

fromSet :: (k -> a) -> Set k -> Map k a
fromSet _ = strict1

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key value table = strict2 key table `like` storeReplace Holding key value table

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith combine key value table = strict2 key table `like` storeInsert Holding combine key value table

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey _ key _ table = strict2 key table

delete :: Ord k => k -> Map k a -> Map k a
delete key table = strict2 key table `like` storeUnchanged key table

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust change key table = strict2 key table `like` storeAdjust Holding change key table

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey change key = adjust (change key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update change key table = strict2 key table `like` storeAlter Holding (>>= change) key table

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey change key = update (change key) key

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey _ = strict2

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF _ = strict2

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change key table = strict3 key table (change anything) `like` storeAlter Holding change key table

lookup :: Ord k => k -> Map k a -> Maybe a
lookup key table = strict2 key table `like` storeLookup key table

(!?) :: Ord k => Map k a -> k -> Maybe a
(!?) table key = lookup key table

(!) :: Ord k => Map k a -> k -> a
(!) table key = findWithDefault anything key table

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault missing key table = strict2 key table `like` maybe missing id (storeLookup key table)

member, notMember :: Ord k => k -> Map k a -> Bool
member key table = strict2 key table `like` storeInspect key table
notMember key table = strict2 key table `like` storeInspect key table

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

elemAt :: Int -> Map k a -> (k, a)
elemAt = strict2

findIndex :: Ord k => k -> Map k a -> Int
findIndex = strict2

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex = strict2

deleteAt :: Int -> Map k a -> Map k a
deleteAt = strict2

null :: Map k a -> Bool
null table = strict1 table `like` storeInspect () table

size :: Map k a -> Int
size table = strict1 table `like` storeInspect () table

keys :: Map k a -> [k]
keys table = strict1 table `like` storeInspect () table

keysSet :: Map k a -> Set k
keysSet table = strict1 table `like` storeInspect () table

union :: Ord k => Map k a -> Map k a -> Map k a
union left right = strict2 left right `like` storeEither left right

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine left right = strict2 left right `like` storeUnion Holding combine left right

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey combine = unionWith (combine anything)

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions tables = Base.foldl' union empty tables

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine tables = Base.foldl' (unionWith combine) empty tables

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference table _ = strict1 table
(\\) table _ = strict1 table
intersection table _ = strict1 table

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys table _ = strict1 table
withoutKeys table _ = strict1 table

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint table _ = strict1 table

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf table _ = strict1 table
isProperSubmapOf table _ = strict1 table

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith _ table _ = strict1 table

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey _ table _ = strict1 table

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith _ table _ = strict1 table

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey _ table _ = strict1 table

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ table _ = strict1 table
isProperSubmapOfBy _ table _ = strict1 table

compose :: Ord b => Map b c -> Map a b -> Map a c
compose _ = strict1

mergeWithKey :: Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey _ _ _ table _ = strict1 table

map :: (a -> b) -> Map k a -> Map k b
map change table = strict1 table `like` storeAdjust Holding change () table

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey change = map (change anything)

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys _ = strict1

mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic _ = strict1

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe _ = strict1

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey _ = strict1

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither _ = strict1

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey _ = strict1

filter :: (a -> Bool) -> Map k a -> Map k a
filter _ = strict1

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ = strict1

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition _ = strict1

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey _ = strict1

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ = strict1
dropWhileAntitone _ = strict1

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone _ = strict1

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split _ = strict1

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup _ = strict1

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey _ = strict1

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey _ = strict1

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey _ = strict1

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin _ = strict1
updateMax _ = strict1

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey _ = strict1
updateMaxWithKey _ = strict1

take, drop :: Int -> Map k a -> Map k a
take _ = strict1
drop _ = strict1

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt _ = strict1

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith _ _ = strict1

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum _ _ = strict1

mapAccumWithKey, mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey _ _ = strict1
mapAccumRWithKey _ _ = strict1

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr = foldrStore

foldl :: (a -> b -> a) -> a -> Map k b -> a
foldl = foldlStore

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' step !end table = foldlStore' (flip step) end table

foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl' step !start table = foldlStore' step start table

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step = foldr (step anything)

foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey step = foldl (`step` anything)

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' step = foldr' (step anything)

foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' step = foldl' (`step` anything)

elems :: Map k a -> [a]
elems = strict1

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

splitRoot :: Map k b -> [Map k b]
splitRoot = strict1

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
valid :: Ord k => Map k a -> Bool
