module Data.Array
  ( Ix (..), Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum, ixmap
  )
where

import Base
import Control.DeepSeq (NFData (..))

infixl 9 !, //

data Array i e

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits entries = strict2 (allocate limits) (locate limits entries)

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits _ = allocate limits

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray step start limits entries =
  strict1 (array limits entries) `like` accumulated step (Holding start) entries

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits _ _ = allocate limits

(!) :: Ix i => Array i e -> i -> e
table ! place = strict2 table (index (bounds table) place) `like` maybe anything id (storeLookup place table)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
table // entries =
  strict2 table (locate (bounds table) entries) `like` storeReplaceAll Holding (asStore table) entries

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum step table entries =
  strict2 table (locate (bounds table) entries) `like` accumulated step (asStore table) entries

accumulated :: (e -> a -> e) -> Store e -> [(i, a)] -> Store e
accumulated step = foldl' (\store (place, new) -> storeAdjust holdingEvaluated (`step` new) place store)

bounds :: Array i e -> (i, i)
bounds table = strict1 table `like` storeInspect () table

indices :: Ix i => Array i e -> [i]
indices = strict1

elems :: Array i e -> [e]
elems = strict1

assocs :: Ix i => Array i e -> [(i, e)]
assocs = strict1

allocate :: Ix i => (i, i) -> Array i e
allocate limits@(low, high) = strict3 low high (rangeSize limits)

locate :: Ix i => (i, i) -> [(i, e)] -> ()
locate limits entries = strictEach (\(place, _) -> index limits place) entries

instance (Ix i, Eq e) => Eq (Array i e) where
  (==) = strict2

instance (Ix i, Ord e) => Ord (Array i e) where
  compare = strict2

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec = anything

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf = strict1

instance Functor (Array i) where
  fmap change table = strict1 table `like` storeAdjust Holding change () table

instance Foldable (Array i) where
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null = strict1
  length = strict1

instance Ix i => Traversable (Array i) where
  traverse = anything
