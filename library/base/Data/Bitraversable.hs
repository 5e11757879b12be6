module Data.Bitraversable where

import Base
import Data.Bifoldable (Bifoldable)
import Data.Bifunctor (Bifunctor)

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)

instance Bitraversable (,) where
  bitraverse first second ~(a, b) = liftA2 (,) (first a) (second b)

instance Bitraversable Either where
  bitraverse first second choice = either (fmap Left . first) (fmap Right . second) choice

bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM first second both = bitraverse first second both

bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence both = bitraverse id id both
bisequenceA both = bitraverse id id both

bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor both first second = bitraverse first second both
biforM both first second = bitraverse first second both

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bimapAccumL, bimapAccumR :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
