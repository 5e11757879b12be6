{-# LANGUAGE FlexibleInstances, GADTs, ParallelListComp, RecursiveDo, UndecidableInstances #-}
{-# LANGUAGE NoMonoLocalBinds, TransformListComp #-}
-- Types that look ambiguous or settled, but that something out of sight decides.
module Defaults where

import Data.Word (Word8)

data Blind = Blind
instance Eq Blind where _ == _ = True
instance Ord Blind where compare _ _ = EQ
instance Enum Blind
instance Real Blind
instance Integral Blind
instance Num Blind where { fromInteger _ = Blind; _ + _ = Blind }

class Pinned a where pin :: a -> a
instance a ~ Blind => Pinned a where pin = id

byInstance n = pin (fromInteger n) `seq` ()
byInstanceAlone n = let y = fromInteger n in y `seq` const () (pin y)
byRecursiveDo n = let y = fromInteger n in y `seq` Just (mdo { z <- Just (y :: Blind); Just z } :: Maybe Blind)
byParallel n = let y = fromInteger n in y `seq` Just ([y | _ <- "a" | _ <- "b"] :: [Blind])
byTransform n = let y = fromInteger n in y `seq` Just ([y | _ <- "a", then reverse] :: [Blind])

blind :: Blind
(blind, byNeighbour) = let make = fromInteger in (make 0, \n -> make n `seq` ())

blindPower x = (x :: Int) ^ (2 :: Blind)
wrappedPower x = (x :: Int) ^ (256 :: Word8)
hugePower x = (x :: Int) ^ (18446744073709551616 :: Int)
square x = (x :: Int) ^ 2
