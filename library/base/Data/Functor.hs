module Data.Functor (module Data.Functor, Functor (..), (<$>)) where

import Base

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
shape $> value = value <$ shape

(<&>) :: Functor f => f a -> (a -> b) -> f b
values <&> change = fmap change values

void :: Functor f => f a -> f ()
void shape = () <$ shape
