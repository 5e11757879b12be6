module Data.Array.IArray (IArray (..), Ix (..), Array) where

import Base
import Data.Array (Array)
import qualified Data.Array as Boxed

infixl 9 !, //

-- GHC's class also takes the element type, and only classes of one parameter are understood.
-- Every function is a method here, so that nothing is assumed of a user's own instance.
class IArray a where
  array :: forall e i. Ix i => (i, i) -> [(i, e)] -> a i e
  listArray :: forall e i. Ix i => (i, i) -> [e] -> a i e
  accumArray :: forall e i e'. Ix i => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
  amap :: forall e' e i. Ix i => (e' -> e) -> a i e' -> a i e
  (!) :: forall e i. Ix i => a i e -> i -> e
  (//) :: forall e i. Ix i => a i e -> [(i, e)] -> a i e
  accum :: forall e i e'. Ix i => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
  bounds :: forall e i. Ix i => a i e -> (i, i)
  indices :: forall e i. Ix i => a i e -> [i]
  elems :: forall e i. Ix i => a i e -> [e]
  assocs :: forall e i. Ix i => a i e -> [(i, e)]

  array limits entries = strict1 (Boxed.array limits entries)
  listArray limits items = strict1 (Boxed.listArray limits items)
  accumArray _ _ limits entries = strict1 (Boxed.array limits entries)
  amap _ = strict1
  table ! place = strict1 table Boxed.! place
  table // entries = strict1 (strict1 table Boxed.// entries)
  accum _ table entries = strict1 (strict1 table Boxed.// entries)
  bounds = strict1
  indices = strict1
  elems = strict1
  assocs = strict1

instance IArray Array
