module Data.Scientific
  ( Scientific (coefficient, base10Exponent), floatingOrInteger, formatScientific, fromFloatDigits,
    fromRationalRepetend, fromRationalRepetendLimited, fromRationalRepetendUnlimited, isFloating, isInteger,
    normalize, scientific, scientificP, toBoundedInteger, toBoundedRealFloat, toDecimalDigits, toRationalRepetend,
    toRealFloat, unsafeFromRational, FPFormat (..)
  )
where

import Base
import Control.DeepSeq (NFData (..))
import Data.Hashable (Hashable (..))
import Data.Text.Lazy.Builder.RealFloat (FPFormat (..))
import Text.ParserCombinators.ReadP (ReadP)

instance RealFrac Scientific where
  properFraction = strict1
  truncate = strict1
  round = strict1
  ceiling = strict1
  floor = strict1

instance Num Scientific where
  (+) = strict2
  (-) = strict2
  (*) = strict2
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Eq Scientific where (==) = strict2
instance Ord Scientific where compare = strict2
instance Real Scientific where toRational = strict1
instance Show Scientific where showsPrec _ = showsAtom

instance Fractional Scientific where
  (/) = strict2
  recip = strict1
  fromRational = strict1

instance NFData Scientific where rnf = strict1

instance Hashable Scientific where
  hashWithSalt = strict2
  hash = strict1

floatingOrInteger :: (RealFloat r, Integral i) => Scientific -> Either r i
floatingOrInteger = strict1

formatScientific :: FPFormat -> Maybe Int -> Scientific -> String
formatScientific _ _ = strict1

fromRationalRepetend :: Maybe Int -> Rational -> Either (Scientific, Rational) (Scientific, Maybe Int)
fromRationalRepetend !_ _ = anything

fromRationalRepetendLimited :: Int -> Rational -> Either (Scientific, Rational) (Scientific, Maybe Int)
fromRationalRepetendLimited _ = strict1

fromRationalRepetendUnlimited :: Rational -> (Scientific, Maybe Int)
fromRationalRepetendUnlimited = strict1

isFloating, isInteger :: Scientific -> Bool
isFloating = strict1
isInteger = strict1

normalize :: Scientific -> Scientific
normalize = strict1

scientific :: Integer -> Int -> Scientific
scientific = strict2

toBoundedInteger :: (Integral i, Bounded i) => Scientific -> Maybe i
toBoundedInteger = strict1

toBoundedRealFloat :: RealFloat a => Scientific -> Either a a
toBoundedRealFloat = strict1

toDecimalDigits :: Scientific -> ([Int], Int)
toDecimalDigits = strict1

toRationalRepetend :: Scientific -> Int -> Rational
toRationalRepetend = strict2

toRealFloat :: RealFloat a => Scientific -> a
toRealFloat = strict1

unsafeFromRational :: Rational -> Scientific
unsafeFromRational = strict1

fromFloatDigits :: RealFloat a => a -> Scientific
scientificP :: ReadP Scientific

data Scientific = Scientific {coefficient :: !Integer, base10Exponent :: !Int}
