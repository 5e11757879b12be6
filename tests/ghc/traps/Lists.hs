{-# LANGUAGE MonadComprehensions, OverloadedLists, TypeFamilies #-}
-- Brackets that make and match something other than a list.
module Lists where

import GHC.Exts (IsList (..))

data Blind = Blind
instance IsList Blind where { type Item Blind = Int; fromList _ = Blind; toList _ = [] }
data Full = Full
instance IsList Full where { type Item Full = Int; fromList _ = Full; toList _ = 1 : mempty }
data Hollow a = Hollow
instance Functor Hollow
instance Applicative Hollow
instance Monad Hollow where _ >>= _ = Hollow

nil :: Blind -> Int
nil [] = 0
inferredNil [] = 0 :: Int
usesInferredNil b = inferredNil (b :: Blind)
single :: Full -> Int
single [_] = 0
range a b = [a .. b] :: Blind
built x = case [] `asTypeOf` Full of Full -> const (0 :: Int) x
drawn m = [x | x <- m] :: Hollow Int
known x = x + (1 :: Int)
