{-# LANGUAGE CPP #-}
#if 0
{-# LANGUAGE Strict #-}
#else
{-# LANGUAGE FlexibleInstances #-}
#endif
-- Code that the C preprocessor drops or rewrites.
module Conditional where

#if 1
import Prelude hiding (seq)
#endif

#define length(xs) 0
#define FIRST(name) name _ = 0

#if 1
seq _ b = b
#endif

data Field = Field
#if 0
  !Int
#else
  Int
#endif

#if 0
data Wrapper = Wrapper Int
#else
newtype Wrapper = Wrapper Int
#endif

data Blind = Blind
instance Eq Blind where
#if 0
  Blind == Blind = True
#else
  _ == _ = True
#endif

instance Show Blind where
  show Blind = "blind"
#if 1
  showsPrec _ _ = id
#endif

class Pick a where pick :: a -> Int
instance {-# OVERLAPPABLE #-} Pick [a] where pick xs = if null xs then 0 else 1
#if 1
instance {-# OVERLAPPING #-} Pick [Bool] where pick _ = 0
#endif

first a _ = a :: Int
#if 1
infixl 0 `first`
#endif

ignores _ = 0 :: Int
hidden a = a `seq` (0 :: Int)
macro xs = length(xs :: [Int]) :: Int
field x = Field x
wrapper (Wrapper _) = 0 :: Int
equal a b = a == (b :: Blind)
shown a = shows (a :: Blind) "a"
picked xs = pick (xs :: [Bool])
fixity a b c = a `first` b + c

earlier :: Int -> Int
#if 1
earlier _ = 0
#endif
earlier 0 = 1

byMacro :: Int -> Int
FIRST(byMacro)
byMacro 0 = 1

guards :: Int -> Int
guards x
#if 1
  | True = 0
#endif
  | x > 0 = 1

shadowed x = negate (x :: Int) :: Int
#if 1
  where negate _ = 0
#endif

#if 1
signed :: Blind -> Bool
#endif
signed x = x == x

continued x = negate (x :: Int) :: Int
#if 0
dropped = 0
#endif
  where negate _ = 0

known x = x + (1 :: Int)
