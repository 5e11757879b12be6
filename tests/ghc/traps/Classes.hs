{-# LANGUAGE OverloadedStrings, ScopedTypeVariables, TypeApplications #-}
-- Instances that are lazier than their classes suggest.
module Classes where

import Data.String (IsString (..))

data Blind = Blind
instance Eq Blind where _ == _ = True
instance Ord Blind where compare _ _ = EQ
instance Show Blind where show _ = "?"
instance IsString Blind where fromString _ = Blind
instance Enum Blind where { toEnum _ = Blind; fromEnum _ = 0; enumFromTo _ _ = [] }
instance Fractional Blind where { fromRational _ = Blind; _ / _ = Blind }
instance Num Blind where { fromInteger _ = Blind; negate _ = Blind; _ + _ = Blind; _ * _ = Blind }

data Unit = Unit deriving (Eq, Ord, Show, Enum, Bounded)
newtype Over = Over Blind deriving (Eq, Ord, Show)
data Holds = Holds Blind Int deriving (Eq, Ord, Show)
data Infix = Int :+ Int deriving (Show)
newtype Named = Named {named :: Int} deriving (Show)

literal :: Blind -> Int
literal 0 = 1
literal _ = 2
negative :: Blind -> Int
negative (-1.5) = 1
negative _ = 2
text :: Blind -> Int
text "x" = 1
text _ = 2
negated (x :: Blind) = -x
range (a :: Blind) b = [a .. b]
unitEq a b = a == (b :: Unit)
unitCompare a b = compare a (b :: Unit)
unitLess a b = a < (b :: Unit)
unitShow a = show (a :: Unit)
unitEnum a = fromEnum (a :: Unit)
unitSucc a = [a :: Unit ..]
overEq a b = a == (b :: Over)
overMax a b = max a (b :: Over)
overShow a = show (a :: Over)
overShowAll a = length (show (a :: Over))
holdsEq a b = a == (b :: Holds)
holdsLess a b = a <= (b :: Holds)
holdsShow a = length (show (a :: Holds))
infixShow a = show (a :: Infix)
namedShow a = show (a :: Named)
namedShows d a = showsPrec d (a :: Named) `seq` ()
listShow (xs :: [Blind]) = length (show xs)
applied a b = (+) @Blind a b
viaScoped :: forall a. Num a => a -> Integer -> Int
viaScoped _ n = (fromInteger n :: a) `seq` 0
viaScopedBlind n = viaScoped Blind n
viaApplication n = fromInteger @Blind n `seq` ()
viaAsTypeOf n = (fromInteger n `asTypeOf` Blind) `seq` ()

class Sized a where
  size :: a -> Int
  size x = x `seq` 1
  twice :: a -> Int
  twice x = size x + size x
  with :: Num b => a -> b -> b
  with _ b = b + b

instance Sized Int
instance Sized Bool where size _ = 0
instance Sized a => Sized (Maybe a) where { size = maybe 0 size; with _ _ = 0 }

overridden b = twice (b :: Bool)
inherited n = twice (n :: Int)
anySized x = twice x
methodContext b = with (0 :: Int) (b :: Blind)

-- The monomorphism restriction lets a later use choose the type.
restricted = (+)
usesRestricted a b = restricted a (b :: Blind)
localRestricted a b = let plus = (+) in plus a (b :: Blind)
localGeneral a b = let plus x y = x + y in plus a (b :: Blind) `seq` plus (1 :: Int) 2
zero = 0
comparesToZero x = x == zero
usesZero = zero :: Blind
grow :: Eq a => Int -> a -> Bool
grow n x = if n <= 0 then x == x else grow (n - 1) (Just x)
hidden n x = (fromInteger n + fromInteger x) == Blind
viaFunctor :: Functor f => f Int -> f Int
viaFunctor = fmap (+ 1)
atFunction g = viaFunctor (g :: Int -> Int)
