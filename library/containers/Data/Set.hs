-- Sets are strict in their elements. No summary relies on an element's Ord instance.
module Data.Set where

import Base hiding (drop, filter, fold, foldl, foldl', foldr, foldr', map, null, splitAt, take, toList)
import qualified Base
import Control.DeepSeq (NFData (..))

infixl 9 \\

data Set a

instance Eq a => Eq (Set a) where
  (==) = strict2

instance Ord a => Ord (Set a) where
  compare = strict2

instance Show a => Show (Set a) where
  showsPrec = anything

instance NFData a => NFData (Set a) where
  rnf = strict1

instance Ord a => Semigroup (Set a) where
  (<>) = strict2

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable Set where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null = strict1
  length = strict1

singleton :: a -> Set a
singleton = strict1

fromList :: Ord a => [a] -> Set a
fromList = strictElements

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList = strictElements
fromDistinctDescList = strictElements

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = strictSpine
fromDescList = strictSpine

insert, delete :: Ord a => a -> Set a -> Set a
insert = strict2
delete = strict2

member, notMember :: Ord a => a -> Set a -> Bool
member = strict2
notMember = strict2

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

elemAt :: Int -> Set a -> a
elemAt = strict2

findIndex :: Ord a => a -> Set a -> Int
findIndex = strict2

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex = strict2

deleteAt :: Int -> Set a -> Set a
deleteAt = strict2

union :: Ord a => Set a -> Set a -> Set a
union = strict2

null :: Set a -> Bool
null = strict1

size :: Set a -> Int
size = strict1

findMin, findMax :: Set a -> a
findMin = strict1
findMax = strict1

deleteMin, deleteMax :: Set a -> Set a
deleteMin = strict1
deleteMax = strict1

minView, maxView :: Set a -> Maybe (a, Set a)
minView = strict1
maxView = strict1

elems, toList, toAscList, toDescList :: Set a -> [a]
elems = strict1
toList = strict1
toAscList = strict1
toDescList = strict1

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin = strict1
lookupMax = strict1

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = strict1
deleteFindMax = strict1

splitRoot :: Set a -> [Set a]
splitRoot = strict1

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf set _ = strict1 set
isProperSubsetOf set _ = strict1 set
disjoint set _ = strict1 set

difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
difference set _ = strict1 set
(\\) set _ = strict1 set
intersection set _ = strict1 set

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Base.foldl' union empty sets

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter _ = strict1
takeWhileAntitone _ = strict1
dropWhileAntitone _ = strict1

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition _ = strict1
spanAntitone _ = strict1

split :: Ord a => a -> Set a -> (Set a, Set a)
split _ = strict1

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember _ = strict1

map :: Ord b => (a -> b) -> Set a -> Set b
map _ = strict1

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ = strict1

take, drop :: Int -> Set a -> Set a
take _ = strict1
drop _ = strict1

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt _ = strict1

foldr, fold :: (a -> b -> b) -> b -> Set a -> b
foldr = foldrStore
fold = foldrStore

foldl :: (a -> b -> a) -> a -> Set b -> a
foldl = foldlStore

foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' step !end set = foldlStore' (flip step) end set

foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl' step !start set = foldlStore' step start set

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
cartesianProduct :: Set a -> Set b -> Set (a, b)
disjointUnion :: Set a -> Set b -> Set (Either a b)
empty :: Set a
powerSet :: Set a -> Set (Set a)
valid :: Ord a => Set a -> Bool
