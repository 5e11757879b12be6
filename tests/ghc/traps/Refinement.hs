-- Ways for GADTs, higher ranks and dependencies to lead inference to the wrong instance.
{-# LANGUAGE AllowAmbiguousTypes, BangPatterns, DefaultSignatures, DeriveAnyClass, DeriveTraversable, DerivingVia #-}
{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, GADTs, GeneralizedNewtypeDeriving #-}
{-# LANGUAGE InstanceSigs, PatternSynonyms, PolyKinds, RankNTypes, ScopedTypeVariables, TypeApplications #-}
{-# LANGUAGE TypeFamilies, ViewPatterns #-}
module Refinement where

newtype Idle = Idle Int

instance Num Idle where
  _ + _ = Idle 0
  _ * _ = Idle 0
  negate _ = Idle 0
  abs _ = Idle 0
  signum _ = Idle 0
  fromInteger _ = Idle 0

data Tag a where
  IntTag :: Tag Int
  OtherTag :: Tag a

-- The result of the `case` is `a`, though its first branch has Int.
afterMatch :: Num a => Tag a -> a -> a -> a
afterMatch tag x y = negate (id (case tag of {IntTag -> 1 :: Int; OtherTag -> x}) `asTypeOf` x) + y

afterMatchIdle :: Idle -> Idle -> Idle
afterMatchIdle x y = afterMatch OtherTag x y

-- The literal is compared before the tag says that it is an Int.
instance Eq Idle where
  _ == _ = False

beforeMatch :: (Eq a, Num a) => a -> Tag a -> Int
beforeMatch 0 IntTag = 0
beforeMatch _ _ = 1

beforeMatchIdle :: Idle -> Int
beforeMatchIdle x = beforeMatch x OtherTag

-- One use of the local function is at Int, the other is not.
sharedLocal :: forall a. Num a => Tag a -> a -> a
sharedLocal tag x = case tag of {IntTag -> double x; OtherTag -> double x}
  where double y = y + y

sharedLocalIdle :: Idle -> Idle
sharedLocalIdle x = sharedLocal OtherTag x

-- A hidden type is not defaulted.
data Some = forall a. Num a => Some (Int -> a)

hidden :: Int -> ()
hidden n = case Some Idle of Some make -> (make n + make n) `seq` ()

hiddenLiteral :: Int -> ()
hiddenLiteral n = case Some Idle of Some make -> (fromIntegral n `asTypeOf` make 0) `seq` ()

-- A polymorphic value is a function of its dictionaries.
data Constant = Constant !(forall a. Num a => a)

strictPolymorphic :: Int -> ()
strictPolymorphic n = Constant (n `seq` 1) `seq` ()

forced :: (forall a. Num a => a) -> ()
forced !_ = ()

bangedPolymorphic :: Int -> ()
bangedPolymorphic n = forced (n `seq` 1)

atIdle :: (forall a. Num a => a -> a -> a) -> Int -> Idle
atIdle op n = op 1 (Idle n)

polymorphicArgument :: Int -> Idle
polymorphicArgument n = atIdle (+) n

-- Only a family says what the variable is.
type family Element c
type instance Element Bool = Idle

class Holds c where
  element :: c -> Element c

instance Holds Bool where
  element _ = Idle 0

byFamily :: Int -> ()
byFamily n = (fromIntegral n + element True) `seq` ()

converted :: (Num a, Element c ~ a) => c -> Int -> a
converted _ n = fromIntegral n

byEquality :: Int -> ()
byEquality n = converted True n `seq` ()

-- A dependency fixes what looks like a variable to default.
class Decides a b | a -> b where
  decide :: a -> b -> ()

instance Decides Bool Idle where
  decide _ b = b `seq` ()

byDependency :: Int -> ()
byDependency n = decide True (fromIntegral n)

class Picks a b where
  pick :: a -> b -> Int

instance {-# OVERLAPPABLE #-} Picks a b where
  pick a _ = a `seq` 0

instance Picks Int Bool where
  pick _ _ = 0

mostSpecific :: Int -> Int
mostSpecific n = pick n True

passedOn :: Picks Int b => Int -> b -> Int
passedOn n b = pick n b

throughGiven :: Int -> Int
throughGiven n = passedOn n True

-- The kind takes the first type argument.
class Kinded (a :: k)

instance Kinded a

kinded :: (Kinded (a :: k), Num b, Num c) => Int -> (b, c, proxy a)
kinded n = (fromIntegral n, 0, undefined)

afterKind :: Int -> ()
afterKind n = case kinded @_ @Int @Idle n of (b, _, _) -> b `seq` ()

class Twisted a where
  twist :: forall p q. (Num p, Num q) => a -> p -> q -> Int -> ()

instance Twisted Bool where
  twist :: forall q p. (Num q, Num p) => Bool -> q -> p -> Int -> ()
  twist _ _ _ n = (fromIntegral n :: q) `seq` ()

renamedVariables :: Int -> ()
renamedVariables n = twist True (Idle 0) (0 :: Int) n

-- The variables of a default signature are in scope in the default.
class Counts a where
  added :: Num b => a -> b -> Int -> ()
  default added :: forall c. Num c => a -> c -> Int -> ()
  added _ _ n = (fromIntegral n :: c) `seq` ()

instance Counts Bool

scopedInDefault :: Int -> ()
scopedInDefault n = added True (Idle 0) n

-- With both extensions on, an unmarked clause takes the defaults.
class Sized a where
  size :: a -> Int
  size _ = 0

instance Sized Int where
  size n = n

newtype Count = Count Int deriving (Sized)

byDefaults :: Int -> Int
byDefaults n = size (Count n)

newtype Quiet = Quiet Int deriving (Num) via Idle

viaIdle :: Quiet -> Quiet
viaIdle q = q + q

-- GHC does not look at a value whose parameter is phantom.
data Ghost a = Ghost Int | Ghosts (Ghost a) deriving stock (Functor, Foldable, Traversable)

phantomFold :: Ghost Int -> [Int]
phantomFold ghost = foldMap (: []) ghost

phantomTraversal :: Ghost Int -> Maybe (Ghost Int)
phantomTraversal ghost = traverse Just ghost

pattern Loose :: a -> b -> (a, b)
pattern Loose a b <- ~(a, b)

pattern Ignored :: Int
pattern Ignored <- (const () -> ())

lazySynonyms :: (Int, Int) -> Int -> ()
lazySynonyms (Loose _ _) Ignored = ()

type Later = IO Int

foreign import ccall unsafe "labs" later :: Int -> Later

actionBySynonym :: Int -> Later
actionBySynonym n = later n

evaluated :: Int -> Int
evaluated n = n + 1
