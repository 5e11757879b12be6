module Data.Complex where

import Base

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read)

realPart, imagPart :: Complex a -> a
realPart (real :+ _) = real
imagPart (_ :+ imaginary) = imaginary

conjugate :: Num a => Complex a -> Complex a
conjugate (real :+ imaginary) = real :+ negate imaginary

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = (radius * cos angle) :+ (radius * sin angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar number = (magnitude number, phase number)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude = strict1
phase = strict1

instance RealFloat a => Num (Complex a) where
  (+) = strict2
  (-) = strict2
  (*) = strict2
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger whole = fromInteger whole :+ 0

instance RealFloat a => Fractional (Complex a) where
  (/) = strict2
  fromRational fraction = fromRational fraction :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = anything
  -- A power of zero gives 1 whatever the base.
  _ ** power = strict1 power
  exp = strict1
  log = strict1
  sqrt = strict1
  sin = strict1
  cos = strict1
  tan = strict1
  asin = strict1
  acos = strict1
  atan = strict1
  sinh = strict1
  cosh = strict1
  tanh = strict1
  asinh = strict1
  acosh = strict1
  atanh = strict1
