Prose is not code: twice n = 1.

> module Essay where

> twice :: Int -> Int
> twice n = n + n
