{-# LANGUAGE Strict #-}
module StrictModule where

data Pair = Pair Int ~Int

-- expect ignored: whnf -
ignored :: Int -> Int -> Int
ignored _ ~_ = 0

-- expect built: whnf -
built :: Int -> Int -> Pair
built ~a ~b = Pair a b

-- expect bound: whnf -
bound :: Int -> Int -> Int
bound ~a ~b = let c = a + 1; ~d = b + 1 in 0
