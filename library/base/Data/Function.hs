{-# LANGUAGE CPP #-}
module Data.Function
  ( (&), fix, on, ($), (.), const, flip, id,
#if __GLASGOW_HASKELL__ > 900
    applyWhen,
#endif
  )
where

import Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
value & function = function value

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine view left right = combine (view left) (view right)

fix :: (a -> a) -> a
fix function = function (fix function)

applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition change value = if condition then change value else value
