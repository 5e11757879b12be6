{-# LANGUAGE CPP #-}
module Data.Functor
  ( ($>), (<&>), void, Functor (..), (<$>),
#if __GLASGOW_HASKELL__ > 900
    unzip,
#endif
  )
where

import Base hiding (unzip)

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
shape $> value = value <$ shape

(<&>) :: Functor f => f a -> (a -> b) -> f b
values <&> change = fmap change values

void :: Functor f => f a -> f ()
void shape = () <$ shape

unzip :: Functor f => f (a, b) -> (f a, f b)
