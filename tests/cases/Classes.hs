{-# LANGUAGE GeneralizedNewtypeDeriving, ScopedTypeVariables, TypeApplications #-}
-- A method is as strict as the instance that is really used.
module Classes where

data Nat = Zero | Next Nat

instance Num Nat where
  Zero + n = n
  Next m + n = Next (m + n)
  _ * _ = Zero
  abs n = n
  signum _ = Zero
  negate n = n
  fromInteger _ = Zero

-- expect plus: -/whnf -/whnf
plus :: Num a => a -> a -> a
plus x y = x + y

-- expect plusInt: whnf whnf
plusInt :: Int -> Int -> Int
plusInt = plus

-- expect plusNat: whnf -
plusNat :: Nat -> Nat -> Nat
plusNat = plus

-- expect timesNat: - -
timesNat :: Nat -> Nat -> Nat
timesNat x y = x * y

-- expect size: -/spine
size :: Foldable t => t a -> Int
size = length

class Shape a where
  area :: a -> Int
  twice :: a -> Int
  twice s = 2 * area s

data Square = Square Int Bool
data Dot = Dot

instance Shape Square where
  area (Square side _) = side * side

instance Shape Dot where
  area _ = 0

instance Shape a => Shape [a] where
  area shapes = sum (map area shapes)

-- expect viaDefault: whnf.0
viaDefault :: Square -> Int
viaDefault = twice

-- expect viaLazyInstance: -
viaLazyInstance :: Dot -> Int
viaLazyInstance = twice

-- expect viaContext: elements
viaContext :: [Square] -> Int
viaContext = area

-- expect viaLazyContext: spine
viaLazyContext :: [Dot] -> Int
viaLazyContext = area

-- Nothing is assumed about a class of the user's.
-- expect anyShape: -
anyShape :: Shape a => a -> Int
anyShape = area

data Version = Version Int Int deriving (Eq, Ord)

-- expect sameVersion: whnf.0 whnf.0
sameVersion :: Version -> Version -> Bool
sameVersion a b = a == b

newtype Metres = Metres Int deriving (Eq, Num)

-- expect further: whnf whnf
further :: Metres -> Metres -> Metres
further a b = a + b

-- The literal's type defaults to Integer.
-- expect defaulted: whnf
defaulted :: Bool -> String
defaulted flag = show (plus 1 (if flag then 2 else 3))

-- The monomorphism restriction leaves the type of `restricted` to its use.
restricted = plus

-- expect pinned: whnf -
pinned :: Nat -> Nat -> Nat
pinned a b = restricted a b

-- expect applied: whnf whnf
applied a b = plus @Int a b

-- expect scoped: -/whnf
scoped :: forall a. Num a => a -> a
scoped x = double x
  where
    double :: a -> a
    double y = y + y

-- expect inMaybe: whnf -
inMaybe :: Maybe Int -> Maybe Int -> Maybe Int
inMaybe a b = do
  x <- a
  y <- b
  pure (x + y)
