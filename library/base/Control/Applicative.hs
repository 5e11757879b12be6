{-# LANGUAGE CPP #-}
module Control.Applicative
  ( module Control.Applicative, module Data.Functor.Const, Alternative (..), Applicative (..), (<$), (<$>),
#if __GLASGOW_HASKELL__ > 900
    asum,
#endif
  )
where

import Base
import Data.Foldable (asum)
import Data.Functor.Const

infixl 4 <**>

newtype WrappedArrow a b c = WrapArrow {unwrapArrow :: a b c}

newtype WrappedMonad m a = WrapMonad {unwrapMonad :: m a}

newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read)

instance Functor ZipList where
  fmap change (ZipList items) = ZipList (map change items)

instance Applicative ZipList where
  pure item = ZipList (repeat item)
  liftA2 combine (ZipList firsts) (ZipList seconds) = ZipList (zipWith combine firsts seconds)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
values <**> functions = liftA2 (flip ($)) values functions

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA change values = pure change <*> values

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 combine first second third = liftA2 combine first second <*> third

optional :: Alternative f => f a -> f (Maybe a)
optional action = fmap Just action <|> pure Nothing

instance Foldable ZipList where
  foldr step end (ZipList items) = foldr step end items
  foldMap measure (ZipList items) = foldMap measure items
