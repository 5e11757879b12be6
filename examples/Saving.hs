-- | Save this file in an editor: a line above a function then says what only the whole of it shows.
module Saving where

data Tree = Tip | Fork Tree Int Tree

-- Trees have a spine and elements, as lists do.
size :: Tree -> Int
size Tip = 0
size (Fork left _ right) = size left + 1 + size right

weight :: Tree -> Int
weight Tip = 0
weight (Fork left n right) = weight left + n + weight right

-- Neither of the two is always evaluated, but one of them is.
pick :: Bool -> Int -> Int -> Int
pick first x y = if first then x else y

-- How much of the list is evaluated depends on `f`.
fold :: (a -> b -> b) -> b -> [a] -> b
fold _ end [] = end
fold f end (item : rest) = f item (fold f end rest)

-- `limit` is passed round and round, and nothing ever looks at it. An editor fades it.
depth :: Int -> Tree -> Int
depth limit Tip = 0
depth limit (Fork left _ right) = 1 + max (depth limit left) (depth limit right)
