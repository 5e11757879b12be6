{-# LANGUAGE FlexibleInstances, GeneralizedNewtypeDeriving, MultiParamTypeClasses #-}
-- The user's own types among the library's, and literals whose length is known.
module Libraries where

import Control.Monad.State.Strict
import qualified Control.Monad.Trans.State.Lazy as Lazy
import Data.Array.Base (IArray (..), UArray (..))
import Data.Array.Unboxed ((!))
import Data.Word (Word8)

instance IArray UArray () where
  bounds (UArray low high _ _) = (low, high)
  unsafeAt _ _ = ()

unitIn table i = (table :: UArray Int ()) ! i

newtype Counter a = Counter (State Int a) deriving (Functor, Applicative, Monad)

count (Counter action) = evalState action 0
counted m = count (m >> pure 1) :: Int
stored x = evalState (put (x :: Int) >> pure 1) 0 :: Int
lazilyRun m = Lazy.evalState (m >> pure 1) (0 :: Int) :: Int
lazilyForced x = Lazy.evalState (Lazy.modify' (+ x) >> pure 1) (0 :: Int) :: Int
lazilyLooped xs = Lazy.evalState (mapM_ Lazy.put xs >> pure 1) (0 :: Int) :: Int
lazilyMapped xs = null (Lazy.evalState (mapM pure (1 : xs)) ()) `const` (xs :: [Int])

data Backwards = Backwards
instance Num Backwards where fromInteger _ = Backwards
instance Enum Backwards where { enumFrom _ = []; enumFromTo _ _ = [] }

smallRange x = length [0 :: Word8 ..] `const` (x :: Int)
characters x = length ['a' ..] `const` (x :: Int)
ownRange x = foldr (\_ _ -> x) 0 [1 .. 2 :: Backwards] :: Int
ownEndless x = length [1 :: Backwards ..] `const` (x :: Int)
wrappedRange x = foldr (\_ _ -> x) 0 [1 .. 256 :: Word8] :: Int
emptyEscape x = foldr (\_ _ -> x) 0 "\&" :: Int
emptyGap x = foldr (\_ _ -> x) 0 "\
  \" :: Int
