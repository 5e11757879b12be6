-- No summary relies on an element's Eq or Hashable instance.
module Data.HashSet where

import Base hiding (filter, foldl', foldr, map, null, toList)
import qualified Base
import Control.DeepSeq (NFData (..))
import Data.Hashable (Hashable)

data HashSet a

instance Eq a => Eq (HashSet a) where
  (==) = strict2

instance Ord a => Ord (HashSet a) where
  compare = strict2

instance Show a => Show (HashSet a) where
  showsPrec = anything

instance NFData a => NFData (HashSet a) where
  rnf = strict1

instance (Eq a, Hashable a) => Semigroup (HashSet a) where
  (<>) = strict2

instance (Eq a, Hashable a) => Monoid (HashSet a) where
  mempty = empty

instance Foldable HashSet where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null = strict1
  length = strict1

singleton :: Hashable a => a -> HashSet a
singleton = strict1

fromList :: (Eq a, Hashable a) => [a] -> HashSet a
fromList = strictElements

insert, delete :: (Eq a, Hashable a) => a -> HashSet a -> HashSet a
insert = strict2
delete = strict2

member :: (Eq a, Hashable a) => a -> HashSet a -> Bool
member = strict2

union :: (Eq a, Hashable a) => HashSet a -> HashSet a -> HashSet a
union = strict2

null :: HashSet a -> Bool
null = strict1

size :: HashSet a -> Int
size = strict1

toList :: HashSet a -> [a]
toList = strict1

difference :: (Eq a, Hashable a) => HashSet a -> HashSet a -> HashSet a
difference set _ = strict1 set

unions :: (Eq a, Hashable a) => [HashSet a] -> HashSet a
unions sets = Base.foldl' union empty sets

filter :: (a -> Bool) -> HashSet a -> HashSet a
filter _ = strict1

map :: (Hashable b, Eq b) => (a -> b) -> HashSet a -> HashSet b
map _ = strict1

foldr :: (b -> a -> a) -> a -> HashSet b -> a
foldr = foldrStore

foldl' :: (a -> b -> a) -> a -> HashSet b -> a
foldl' step !start set = foldlStore' step start set

empty :: HashSet a
intersection :: (Eq a, Hashable a) => HashSet a -> HashSet a -> HashSet a
isSubsetOf :: (Eq a, Hashable a) => HashSet a -> HashSet a -> Bool
