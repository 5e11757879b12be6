-- Instances that are lazier than any in the standard library. They leave most methods to
-- their defaults. The tests also paste these declarations into the modules that they analyse.
module Lazy where

-- Its methods look at no argument.
data Blind = Blind Int

instance Eq Blind where _ == _ = True
instance Ord Blind where compare _ _ = EQ
instance Show Blind where show _ = "?"
instance Semigroup Blind where _ <> _ = Blind 0
instance Monoid Blind where mempty = Blind 0
instance Real Blind where toRational _ = 1

instance Num Blind where
  _ + _ = Blind 0
  _ * _ = Blind 0
  negate _ = Blind 0
  abs _ = Blind 0
  signum _ = Blind 0
  fromInteger _ = Blind 0

instance Enum Blind where
  toEnum _ = Blind 0
  fromEnum _ = 0

instance Integral Blind where
  quotRem _ _ = (Blind 0, Blind 0)
  toInteger _ = 1

instance Fractional Blind where
  recip _ = Blind 0
  fromRational _ = Blind 0

-- The next two look at one operand only, which shows up operands in the wrong order.
data Lefty = Lefty Int

instance Eq Lefty where Lefty n == _ = n > 0
instance Ord Lefty where Lefty n <= _ = n > 1
instance Show Lefty where showsPrec _ (Lefty _) _ = "left"
instance Semigroup Lefty where a <> _ = a
instance Monoid Lefty where mempty = Lefty 0

instance Num Lefty where
  a + _ = a
  a * _ = a
  a - _ = a
  abs a = a
  signum a = a
  fromInteger n = Lefty (fromInteger n)

data Righty = Righty Int

instance Eq Righty where _ /= Righty n = n > 0
instance Ord Righty where compare _ (Righty n) = compare 1 n
instance Semigroup Righty where _ <> b = b
instance Monoid Righty where mempty = Righty 0

instance Num Righty where
  _ + b = b
  _ * b = b
  negate b = b
  abs b = b
  signum b = b
  fromInteger n = Righty (fromInteger n)

-- A container that holds nothing, and is never looked at.
data Hollow a = Hollow

instance Functor Hollow where fmap _ _ = Hollow
instance Foldable Hollow where foldr _ z _ = z
instance Traversable Hollow where traverse _ _ = pure Hollow
instance Monad Hollow where _ >>= _ = Hollow

instance Applicative Hollow where
  pure _ = Hollow
  _ <*> _ = Hollow

-- A container of one value, matched lazily.
data Cell a = Cell a

instance Functor Cell where fmap f ~(Cell a) = Cell (f a)
instance Foldable Cell where foldMap f ~(Cell a) = f a
instance Traversable Cell where traverse f ~(Cell a) = fmap Cell (f a)
instance Monad Cell where ~(Cell a) >>= k = k a

instance Applicative Cell where
  pure = Cell
  ~(Cell f) <*> ~(Cell a) = Cell (f a)
