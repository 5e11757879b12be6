-- Whole numbers. The analysis knows only whether a number is defined.

data Int

instance Eq Int where
  (==) = matching
  (/=) = matching

instance Ord Int where
  compare = strict2
  (<) = strict2
  (<=) = strict2
  (>) = strict2
  (>=) = strict2
  max = strict2
  min = limiting

instance Num Int where
  (+) = strict2
  (-) = strict2
  (*) = scaling
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Real Int where
  toRational = strict1

instance Integral Int where
  quot = dividing
  rem = remaining
  div = dividing
  mod = remaining
  quotRem = dividing
  divMod = dividing
  toInteger = strict1
  literalPower base _ = positivePower base

instance Enum Int where
  succ = strict1
  pred = strict1
  toEnum = strict1
  fromEnum = strict1
  enumFrom !first = first : counting first anything
  enumFromThen !first !_ = first : anything
  enumFromTo = counting
  enumFromThenTo = strict3

instance Bounded Int where
  minBound = anything
  maxBound = anything

instance Ix Int where
  range (low, high) = strict2 low high
  inRange (low, high) place = strict3 low high place

instance Show Int where
  showsPrec _ = showsAtom
  show = strict1

instance Read Int where
  readsPrec _ = strict1
  readWhole = strictElements

newtype Word = Word Int
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded, Show, Read)

instance Ix Word where
  range (low, high) = strict2 low high
  inRange = between

data Integer

instance Eq Integer where
  (==) = matching
  (/=) = matching

instance Ord Integer where
  compare = strict2
  (<) = strict2
  (<=) = strict2
  (>) = strict2
  (>=) = strict2
  max = strict2
  min = limiting

instance Num Integer where
  (+) = strict2
  (-) = strict2
  (*) = scaling
  negate = strict1
  abs = strict1
  signum = strict1
  fromInteger = strict1

instance Real Integer where
  toRational = strict1

instance Integral Integer where
  quot = dividing
  rem = remaining
  div = dividing
  mod = remaining
  quotRem = dividing
  divMod = dividing
  toInteger = strict1
  literalPower base _ = positivePower base

instance Enum Integer where
  succ = strict1
  pred = strict1
  toEnum = strict1
  fromEnum = strict1
  enumFrom = endlessFrom
  enumFromThen !first second = first : endlessFrom second
  enumFromTo = counting
  enumFromThenTo = strict3

instance Ix Integer where
  range (low, high) = strict2 low high
  inRange = between

instance Show Integer where
  showsPrec _ = showsAtom
  show = strict1

instance Read Integer where
  readsPrec _ = strict1
  readWhole = strictElements

endlessFrom :: a -> [a]
endlessFrom !first = first : endlessFrom anything
