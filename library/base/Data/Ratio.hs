module Data.Ratio (module Data.Ratio, Ratio, Rational, (%)) where

import Base

numerator, denominator :: Ratio a -> a
numerator = strict1
denominator = strict1

approxRational :: RealFrac a => a -> a -> Rational
approxRational number tolerance = strict2 (toRational number) (toRational tolerance)
