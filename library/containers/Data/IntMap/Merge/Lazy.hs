module Data.IntMap.Merge.Lazy where

import Base
import Data.Functor.Identity (Identity)
import Data.IntMap.Lazy (IntMap, Key)

data WhenMissing f x y

data WhenMatched f x y z

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f a y z -> WhenMatched f b y z
contramapSecondWhenMatched :: (b -> a) -> WhenMatched f x a z -> WhenMatched f x b z
dropMissing :: Applicative f => WhenMissing f x y
filterAMissing :: Applicative f => (Key -> x -> f Bool) -> WhenMissing f x x
filterMissing :: Applicative f => (Key -> x -> Bool) -> WhenMissing f x x
lmapWhenMissing :: (b -> a) -> WhenMissing f a x -> WhenMissing f b x
mapMaybeMissing :: Applicative f => (Key -> x -> Maybe y) -> WhenMissing f x y
mapMissing :: Applicative f => (Key -> x -> y) -> WhenMissing f x y
mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
merge :: SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
mergeA :: Applicative f => WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b -> f (IntMap c)
preserveMissing :: Applicative f => WhenMissing f x x
runWhenMatched :: WhenMatched f x y z -> Key -> x -> y -> f (Maybe z)
runWhenMissing :: WhenMissing f x y -> Key -> x -> f (Maybe y)
traverseMaybeMissing :: Applicative f => (Key -> x -> f (Maybe y)) -> WhenMissing f x y
traverseMissing :: Applicative f => (Key -> x -> f y) -> WhenMissing f x y
zipWithAMatched :: Applicative f => (Key -> x -> y -> f z) -> WhenMatched f x y z
zipWithMatched :: Applicative f => (Key -> x -> y -> z) -> WhenMatched f x y z
zipWithMaybeAMatched :: (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeMatched :: Applicative f => (Key -> x -> y -> Maybe z) -> WhenMatched f x y z
