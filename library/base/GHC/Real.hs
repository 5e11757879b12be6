module GHC.Real
  ( Fractional (..), Integral (quot, rem, div, mod, quotRem, divMod, toInteger), Ratio, Rational, Real (..),
    RealFrac (..), (%), (^), (^^), denominator, even, fromIntegral, gcd, lcm, numerator, odd, realToFrac, showSigned
  )
where

import Base
import Data.Ratio (denominator, numerator)
import Numeric (showSigned)
