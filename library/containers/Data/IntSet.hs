module Data.IntSet where

import Base hiding (filter, fold, foldl, foldl', foldr, foldr', map, null, toList)
import qualified Base
import Control.DeepSeq (NFData (..))

infixl 9 \\

type Key = Int

data IntSet

instance Eq IntSet where
  (==) = strict2

instance Ord IntSet where
  compare = strict2

instance Show IntSet where
  showsPrec = anything

instance NFData IntSet where
  rnf = strict1

instance Semigroup IntSet where
  (<>) = strict2

instance Monoid IntSet where
  mempty = empty

singleton :: Key -> IntSet
singleton = strict1

fromList, fromDistinctAscList, fromAscList :: [Key] -> IntSet
fromList = strictElements
fromDistinctAscList = strictElements
fromAscList = strictElements

insert, delete :: Key -> IntSet -> IntSet
insert = strict2
delete = strict2

member, notMember :: Key -> IntSet -> Bool
member = strict2
notMember = strict2

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT = strict2
lookupGT = strict2
lookupLE = strict2
lookupGE = strict2

union :: IntSet -> IntSet -> IntSet
union = strict2

null :: IntSet -> Bool
null = strict1

size :: IntSet -> Int
size = strict1

findMin, findMax :: IntSet -> Key
findMin = strict1
findMax = strict1

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin = strict1
deleteMax = strict1

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView = strict1
maxView = strict1

elems, toList, toAscList, toDescList :: IntSet -> [Key]
elems = strict1
toList = strict1
toAscList = strict1
toDescList = strict1

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = strict1
deleteFindMax = strict1

splitRoot :: IntSet -> [IntSet]
splitRoot = strict1

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf set _ = strict1 set
isProperSubsetOf set _ = strict1 set
disjoint set _ = strict1 set

difference, (\\), intersection :: IntSet -> IntSet -> IntSet
difference set _ = strict1 set
(\\) set _ = strict1 set
intersection set _ = strict1 set

unions :: Foldable f => f IntSet -> IntSet
unions sets = Base.foldl' union empty sets

filter :: (Key -> Bool) -> IntSet -> IntSet
filter _ = strict1

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition _ = strict1

split :: Key -> IntSet -> (IntSet, IntSet)
split _ = strict1

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember _ = strict1

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map _ = strict1
mapMonotonic _ = strict1

foldr, fold :: (Key -> b -> b) -> b -> IntSet -> b
foldr = foldrStore
fold = foldrStore

foldl :: (a -> Key -> a) -> a -> IntSet -> a
foldl = foldlStore

foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' step !end set = foldlStore' (flip step) end set

foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl' step !start set = foldlStore' step start set

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
empty :: IntSet
