module Data.Fixed where

import Base

type Centi = Fixed E2

type Deci = Fixed E1

data E0

data E1

data E12

data E2

data E3

data E6

data E9

class HasResolution a where
  resolution :: p a -> Integer

type Micro = Fixed E6

type Milli = Fixed E3

type Nano = Fixed E9

type Pico = Fixed E12

type Uni = Fixed E0

newtype Fixed a = MkFixed Integer
  deriving newtype (Eq, Ord)

instance HasResolution a => Num (Fixed a) where
  (+) = strict2
  (-) = strict2
  (*) = strict2
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance HasResolution a => Real (Fixed a) where toRational = strict1

instance HasResolution a => Fractional (Fixed a) where
  (/) = strict2
  fromRational = strict1

instance HasResolution a => RealFrac (Fixed a) where
  properFraction = anything

instance HasResolution a => Show (Fixed a) where show = strict1

div' :: (Real a, Integral b) => a -> a -> b
div' number divisor = floor (toRational number / toRational divisor)

mod' :: Real a => a -> a -> a
mod' number divisor = number - fromInteger (div' number divisor) * divisor

showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed _ = strict1

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
