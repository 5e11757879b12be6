-- Sets are strict in their elements. No summary relies on an element's Ord instance.
module Data.Set where

import Base hiding (filter, fold, foldl, foldl', foldr, foldr', map, null, toList)
import qualified Base

infixl 9 \\

data Set a

instance Eq a => Eq (Set a) where
  (==) = strict2

instance Ord a => Ord (Set a) where
  compare = strict2

instance Show a => Show (Set a) where
  showsPrec = anything

instance Ord a => Semigroup (Set a) where
  (<>) = strict2

instance Ord a => Monoid (Set a) where
  mempty = empty

instance Foldable Set where
  foldMap _ = strict1
  foldr = foldrContents
  foldl = foldlContents
  toList = strict1
  null = strict1
  length = strict1

empty :: Set a

singleton :: a -> Set a
singleton = strict1

fromList :: Ord a => [a] -> Set a
fromList = strictElements

fromAscList :: Eq a => [a] -> Set a
fromAscList = strictSpine

fromDistinctAscList :: [a] -> Set a
fromDistinctAscList = strictElements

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

null :: Set a -> Bool
null = strict1

size :: Set a -> Int
size = strict1

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf set _ = strict1 set
isProperSubsetOf set _ = strict1 set
disjoint set _ = strict1 set

union :: Ord a => Set a -> Set a -> Set a
union = strict2

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions sets = Base.foldl' union empty sets

difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
difference set _ = strict1 set
(\\) set _ = strict1 set
intersection set _ = strict1 set

filter :: (a -> Bool) -> Set a -> Set a
filter _ = strict1

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition _ = strict1

split :: Ord a => a -> Set a -> (Set a, Set a)
split _ = strict1

map :: Ord b => (a -> b) -> Set a -> Set b
map _ = strict1

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr = foldrContents

foldl :: (b -> a -> b) -> b -> Set a -> b
foldl = foldlContents

foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' step !end set = foldr step end set

foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl' step !start set = foldl step start set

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

elemAt :: Int -> Set a -> a
elemAt = strict2

findIndex :: Ord a => a -> Set a -> Int
findIndex = strict2

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = strict1
deleteFindMax = strict1

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ = strict1

takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone _ = strict1
dropWhileAntitone _ = strict1

fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr
