-- Pattern synonyms, unboxed values and foreign functions.
{-# LANGUAGE MagicHash, ParallelListComp, PatternSynonyms, RecordWildCards, UnboxedSums, UnboxedTuples #-}
{-# LANGUAGE ViewPatterns #-}
module Machine where

pattern Pair :: a -> b -> (a, b)
pattern Pair {one, two} = (one, two)

pattern Next :: Int -> Int
pattern Next n <- (subtract 1 -> n) where
  Next n = n + 1

pattern Zero :: (Eq a, Num a) => a
pattern Zero = 0

pattern item :> rest = item : rest

-- expect selected: whnf.0
selected :: (Int, Int) -> Int
selected pair = one pair

-- expect wildcard: whnf.1
wildcard :: (Int, Int) -> Int
wildcard Pair {..} = two

-- expect built: - -
built :: Int -> Int -> (Int, Int)
built a b = Pair {two = a, one = b}

-- expect previous: whnf
previous :: Int -> Int
previous (Next n) = n

-- expect notLookedAt: -
notLookedAt :: Int -> ()
notLookedAt (Next _) = ()

-- expect next: whnf
next :: Int -> Int
next n = Next n

-- expect unlessZero: whnf -
unlessZero :: Int -> Int -> Int
unlessZero Zero n = n
unlessZero _ _ = 0

-- expect count: spine
count :: [Int] -> Int
count (_ :> rest) = 1 + count rest
count _ = 0

both :: Int -> Int -> (# Int, Int #)
both a b = (# a, b #)

-- expect former: whnf -
former :: Int -> Int -> Int
former a b = case both a b of (# x, _ #) -> x

-- expect unliftedLet: whnf
unliftedLet :: Int -> ()
unliftedLet n = let pair = if n > 0 then both 1 2 else both 2 1 in ()

-- expect liftedLet: -
liftedLet :: Int -> ()
liftedLet n = let (# a, b #) = if n > 0 then both 1 2 else both 2 1 in ()

-- expect injected: whnf
injected :: Int -> Int
injected n = case (# n | #) :: (# Int | Bool #) of {(# m | #) -> m; (# | _ #) -> 0}

foreign import ccall unsafe "labs" magnitude :: Int -> Int
foreign import ccall unsafe "labs" magnitudeLater :: Int -> IO Int

-- expect pureCall: whnf
pureCall :: Int -> Int
pureCall n = magnitude n

-- expect actionCall: -
actionCall :: Int -> IO Int
actionCall n = magnitudeLater n

-- expect sideBySide: whnf -
sideBySide :: [Int] -> [Int] -> [Int]
sideBySide xs ys = [x + y | x <- xs | y <- ys]
