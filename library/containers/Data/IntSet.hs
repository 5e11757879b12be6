module Data.IntSet where

import Base hiding (filter, foldl, foldl', foldr, foldr', map, null, toList)
import qualified Base

infixl 9 \\

type Key = Int

data IntSet

instance Eq IntSet where
  (==) = strict2

instance Ord IntSet where
  compare = strict2

instance Show IntSet where
  showsPrec = anything

instance Semigroup IntSet where
  (<>) = strict2

instance Monoid IntSet where
  mempty = empty

empty :: IntSet

singleton :: Key -> IntSet
singleton = strict1

fromList :: [Key] -> IntSet
fromList = strictElements

fromAscList :: [Key] -> IntSet
fromAscList = strictElements

fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList = strictElements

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

null :: IntSet -> Bool
null = strict1

size :: IntSet -> Int
size = strict1

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf set _ = strict1 set
isProperSubsetOf set _ = strict1 set
disjoint set _ = strict1 set

union :: IntSet -> IntSet -> IntSet
union = strict2

unions :: Foldable f => f IntSet -> IntSet
unions sets = Base.foldl' union empty sets

difference, (\\), intersection :: IntSet -> IntSet -> IntSet
difference set _ = strict1 set
(\\) set _ = strict1 set
intersection set _ = strict1 set

filter :: (Key -> Bool) -> IntSet -> IntSet
filter _ = strict1

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition _ = strict1

split :: Key -> IntSet -> (IntSet, IntSet)
split _ = strict1

map :: (Key -> Key) -> IntSet -> IntSet
map _ = strict1

foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr = foldrContents

foldl :: (b -> Key -> b) -> b -> IntSet -> b
foldl = foldlContents

foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' step !end set = foldr step end set

foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl' step !start set = foldl step start set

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
