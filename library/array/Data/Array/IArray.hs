module Data.Array.IArray (IArray (..), Ix (..), Array) where

import Base
import Data.Array (Array)
import qualified Data.Array as Boxed

infixl 9 !, //

-- Every function is a method here, so that an instance can say what it stores.
class IArray a e where
  array :: Ix i => (i, i) -> [(i, e)] -> a i e
  listArray :: Ix i => (i, i) -> [e] -> a i e
  accumArray :: Ix i => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
  amap :: (IArray a e', Ix i) => (e -> e') -> a i e -> a i e'
  ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
  (!) :: Ix i => a i e -> i -> e
  (//) :: Ix i => a i e -> [(i, e)] -> a i e
  accum :: Ix i => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
  bounds :: Ix i => a i e -> (i, i)
  indices :: Ix i => a i e -> [i]
  elems :: Ix i => a i e -> [e]
  assocs :: Ix i => a i e -> [(i, e)]

  ixmap = anything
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

instance IArray Array e where
  table ! place = table Boxed.! place
  table // entries = table Boxed.// entries
  bounds table = Boxed.bounds table
