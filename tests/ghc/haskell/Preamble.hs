-- The types and classes that every generated program starts with, after those of Lazy.hs.
module Preamble where

newtype Age = Age Int deriving (Eq, Ord, Show)
newtype Wrap a = Wrap {unwrap :: a} deriving (Eq, Ord, Show)
newtype Step a = Step {runStep :: Int -> (a, Int)}
data Box a = Box a deriving (Eq, Ord, Show)
data Pin a b = Pin !a b deriving (Eq, Ord, Show)
data Row = Row {count :: Int, items :: [Int], flag :: !Bool} deriving (Eq, Ord, Show)
data Shape = Dot | Line !Int Int | Path [Int] deriving (Eq, Ord, Show)
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show)
data Unit = Unit deriving (Eq, Ord, Show, Enum, Bounded)
data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded)
data Nat = Z | S Nat deriving (Eq, Ord, Show)

instance Num Nat where
  Z + n = n
  S m + n = S (m + n)
  Z * _ = Z
  S m * n = n + m * n
  negate _ = Z
  abs n = n
  signum _ = S Z
  fromInteger n = if n <= 0 then Z else S (fromInteger (n - 1))

instance Functor Step where
  fmap f (Step g) = Step (\s -> let (a, t) = g s in (f a, t))

instance Applicative Step where
  pure a = Step (\s -> (a, s))
  f <*> a = f >>= \g -> fmap g a

instance Monad Step where
  Step g >>= k = Step (\s -> case g s of (a, t) -> runStep (k a) t)

class Sized a where
  size :: a -> Int
  size _ = 1
  merge :: a -> a -> a
  merge a b = if size a > 0 then a else b

instance Sized Int where
  size n = n
  merge = (+)

instance Sized Bool

instance Sized Blind where
  merge _ b = b

instance Sized a => Sized [a] where
  size [] = 0
  size (x : xs) = size x + size xs

instance (Sized a, Sized b) => Sized (a, b) where
  size (a, _) = size a
  merge ~(a, b) ~(c, d) = (merge a c, merge b d)
