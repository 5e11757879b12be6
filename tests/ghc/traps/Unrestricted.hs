{-# LANGUAGE BangPatterns, NoMonomorphismRestriction #-}
-- Without the monomorphism restriction, even pattern bindings are overloaded.
module Unrestricted where

data Blind = Blind
instance Num Blind where { fromInteger _ = Blind; _ + _ = Blind }

(one, two) = (1, 2)
plus = (+)

twoTypes x = let (a, b) = (1, 2) in (a + x :: Int, a :: Double)
topLevel x = (one + x :: Int, one :: Double)
apart n = let (a, _) = (fromInteger n, ()) in (a :: Blind) `seq` Just (a + 1 `seq` ())
atBlind a b = plus a (b :: Blind)
atInt a b = plus a (b :: Int)
banged n = let !y = fromInteger n in (y :: Blind)
bangedTwice n = let !y = fromInteger n in (y :: Int, y :: Double)
bangedFailure x = let !y = if x then error "no" else () in 0 :: Int
