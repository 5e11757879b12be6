module Data.Function (module Data.Function, ($), (.), const, flip, id) where

import Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
value & function = function value

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine view left right = combine (view left) (view right)

fix :: (a -> a) -> a
fix function = function (fix function)
