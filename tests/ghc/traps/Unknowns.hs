{-# LANGUAGE BangPatterns, ExistentialQuantification, GADTs, GeneralizedNewtypeDeriving, PatternSynonyms #-}
{-# LANGUAGE RankNTypes, TypeFamilies, ViewPatterns, FlexibleInstances, DeriveTraversable, EmptyCase #-}
{-# LANGUAGE StandaloneDeriving, DefaultSignatures, DeriveAnyClass, DerivingVia, NPlusKPatterns #-}
-- Code beyond the analysed language, which must not be taken for something stricter.
module Unknowns where

import Control.Arrow ((&&&), (>>>))
import Control.Exception (assert)
import Control.Monad.Trans.State (State, evalState, put)
import Data.Coerce (coerce)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Proxy (Proxy (..))
import Text.Printf (printf)

data Blind = Blind
instance Num Blind where { fromInteger _ = Blind; _ + _ = Blind }
newtype Derived = Derived Blind deriving newtype (Num)
newtype Via = Via Blind deriving (Num) via Blind

data Some = forall a. Show a => Some a
newtype Gadt where Gadt :: Int -> Gadt
type family Same a where Same a = a
data family Family a
newtype instance Family Int = Family Int
data Phantom a = Phantom deriving (Functor, Foldable, Traversable)
newtype Holder a = Holder a deriving (Functor, Foldable)
data Empty
deriving instance Eq Empty

pattern Anything :: Int
pattern Anything <- _
pattern Lazily :: a -> b -> (a, b)
pattern Lazily a b <- ~(a, b) where Lazily a b = (a, b)

class Measure a where
  measure :: a -> Int
  default measure :: a -> Int
  measure _ = 0
data Measured = Measured deriving anyclass (Measure)

class Pick a where pick :: a -> Int
instance {-# OVERLAPPABLE #-} Pick [a] where pick = length
instance {-# OVERLAPPING #-} Pick [Bool] where pick _ = 0
instance Pick (Maybe Int) where pick = maybe 0 id
instance Pick (Maybe Bool) where pick _ = 0
instance Pick (Either Bool a) where pick _ = 0
instance Pick (Either Int a) where pick = either id (const 0)

known x = x + (1 :: Int)
derived a b = a + (b :: Derived)
via a b = a + (b :: Via)
packed x = Some (x :: Int)
gadt (Gadt _) = 0 :: Int
family' (Family _) = 0 :: Int
same :: Same (Int -> Int) -> Int -> Int
same f x = f x
anything Anything = 0 :: Int
lazily (Lazily _ _) = 0 :: Int
viewed (const True -> True) = 0 :: Int
viewedThen (const True -> False) x = x
viewedThen _ _ = 0 :: Int
composed (Compose _) = 0 :: Int
constant (Const _) = 0 :: Int
proxy ~Proxy = 0 :: Int
phantomMap p = fmap not (p :: Phantom Bool)
phantomLength p = length (p :: Phantom Bool)
phantomSum p = sum (p :: Phantom Int)
holderLength h = length (h :: Holder Int)
emptyEq a b = a == (b :: Empty)
measured m = measure (m :: Measured)
overlapping xs = pick (xs :: [Bool])
flexible m = pick (m :: Maybe Bool)
flexibleFirst e = pick (e :: Either Bool Int)
arrows x = (known &&& known) x
chain f x = known x `const` f >>> id `seq` () where known _ = id :: Int -> Int
coerced x = (coerce (const 0 :: Int -> Int) :: Int -> Int) x
state x = evalState (put (known x) >> pure 0) 0 :: Int
variadic x = printf "a%d" (x :: Int) :: String
asserted x = assert True (x :: Int)
ranked :: (forall a. a -> a -> a) -> Int -> Int -> Int
ranked f a b = if f True False then f a b else 0
rankedUse a b = ranked const a b
successor (n + 1) x = x + n
successor _ _ = 0 :: Int
