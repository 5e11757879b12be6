-- The numeric classes, and the functions that work at any instance.

infixr 8 ^, ^^, **
infixl 7 *, /, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  left - right = left + negate right
  negate number = 0 - number

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer

  -- Not exported: it stands for `base ^ n` where n is a small literal of at least 2.
  literalPower :: Num b => b -> a -> b

  literalPower base power = base ^ power
  quot number divisor = fst (quotRem number divisor)
  rem number divisor = snd (quotRem number divisor)
  div number divisor = fst (divMod number divisor)
  mod number divisor = snd (divMod number divisor)
  divMod number divisor
    | signum remainder == negate (signum divisor) = (fst truncated - 1, remainder + divisor)
    | otherwise = truncated
    where
      truncated = quotRem number divisor
      remainder = snd truncated

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  number / divisor = number * recip divisor
  recip number = 1 / number

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  sqrt number = number ** 0.5
  base ** power = exp (log base * power)
  logBase base number = log number / log base
  tan angle = sin angle / cos angle
  tanh angle = sinh angle / cosh angle
  log1p number = log (1 + number)
  expm1 power = exp power - 1
  log1pexp power = log1p (exp power)
  log1mexp power = log1p (negate (exp power))

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate number = fst (properFraction number)
  round number = case properFraction number of
    ~(whole, part) -> if signum (abs part - 0.5) == negate 1 then whole else anything
  ceiling number = case properFraction number of
    ~(whole, part) -> if part > 0 then whole + 1 else whole
  floor number = case properFraction number of
    ~(whole, part) -> if part < 0 then whole - 1 else whole

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a

subtract :: Num a => a -> a -> a
subtract amount number = number - amount

even :: Integral a => a -> Bool
even number = rem number 2 == 0

odd :: Integral a => a -> Bool
odd number = not (even number)

gcd :: Integral a => a -> a -> a
gcd left right = euclid (abs left) (abs right)

euclid :: Integral a => a -> a -> a
euclid number divisor = if divisor == 0 then number else euclid divisor (rem number divisor)

lcm :: Integral a => a -> a -> a
lcm left right
  | right == 0 || left == 0 = 0
  | otherwise = abs (quot left (gcd left right) * right)

(^) :: (Num a, Integral b) => a -> b -> a
base ^ power
  | power < 0 = failure
  | power == 0 = 1
  | otherwise = copiesOf base

(^^) :: (Fractional a, Integral b) => a -> b -> a
base ^^ power = if power >= 0 then base ^ power else recip (base ^ negate power)

-- A product of two or more copies.
positivePower :: Num a => a -> a
positivePower base = let factor = copiesOf base in factor * factor

-- A product of one or more copies, bracketed in any way.
copiesOf :: Num a => a -> a
copiesOf base = oneOf base (positivePower base)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral number = fromInteger (toInteger number)

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac number = fromRational (toRational number)
