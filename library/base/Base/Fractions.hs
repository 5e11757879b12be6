-- Floating-point numbers and ratios.

data Double

instance Eq Double where
  (==) = strict2
  (/=) = strict2

instance Ord Double where
  compare = strict2
  (<) = strict2
  (<=) = strict2
  (>) = strict2
  (>=) = strict2
  max = strict2
  min = strict2

instance Num Double where
  (+) = strict2
  (-) = strict2
  (*) = scaling
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Real Double where
  toRational = strict1

instance Fractional Double where
  (/) = dividing
  recip = strict1
  fromRational = strict1

instance Floating Double where
  pi = anything
  (**) = strict2
  logBase = strict2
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

instance RealFrac Double where
  properFraction = strict1
  truncate = strict1
  round = strict1
  ceiling = strict1
  floor = strict1

instance RealFloat Double where
  floatRadix = anything
  floatDigits = anything
  floatRange = anything
  isIEEE = anything
  decodeFloat = strict1
  exponent = strict1
  significand = strict1
  isNaN = strict1
  isInfinite = strict1
  isDenormalized = strict1
  isNegativeZero = strict1
  encodeFloat = strict2
  scaleFloat = strict2
  atan2 = strict2

instance Enum Double where
  succ = strict1
  pred = strict1
  toEnum = strict1
  fromEnum = strict1
  enumFrom = endlessFrom
  enumFromThen first !_ = endlessFrom first
  enumFromTo = counting
  enumFromThenTo = strict3

instance Show Double where
  showsPrec _ = showsAtom
  show = strict1

instance Read Double where
  readsPrec _ = strict1
  readWhole = strictElements

newtype Float = Float Double
  deriving newtype (Eq, Ord, Num, Real, Fractional, Floating, RealFrac, RealFloat, Enum, Show, Read)

infixl 7 %

data Ratio a

type Rational = Ratio Integer

-- Both parts of a ratio are strict fields.
ratio :: a -> a -> Ratio a
ratio = strict2

(%) :: Integral a => a -> a -> Ratio a
top % bottom
  | below == 0 = failure
  | otherwise = ratio (above `quot` common) (below `quot` common)
  where
    above = top * signum bottom
    below = abs bottom
    common = gcd above below

instance Eq a => Eq (Ratio a) where
  (==) = strict2

instance Integral a => Ord (Ratio a) where
  compare = strict2

instance Integral a => Num (Ratio a) where
  (+) = strict2
  (-) = strict2
  (*) = scaling
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger whole = ratio (fromInteger whole) anything

instance Integral a => Real (Ratio a) where
  toRational = strict1

instance Integral a => Fractional (Ratio a) where
  (/) = dividing
  recip = strict1
  fromRational = strict1

instance Integral a => RealFrac (Ratio a) where
  properFraction = strict1
  truncate = strict1
  round = strict1
  ceiling = strict1
  floor = strict1

instance Integral a => Enum (Ratio a) where
  succ = strict1
  pred = strict1
  fromEnum = strict1
  toEnum = fromIntegral
  enumFrom = endlessFrom
  enumFromThen first !_ = endlessFrom first
  enumFromTo = counting
  enumFromThenTo = strict3

instance Show a => Show (Ratio a) where
  showsPrec _ = showsAtom

instance (Integral a, Read a) => Read (Ratio a)
