{-# LANGUAGE CPP #-}
module Data.Traversable
  ( fmapDefault, foldMapDefault, for, forM, mapAccumL, mapAccumR, Traversable (..),
#if __GLASGOW_HASKELL__ > 900
    forAccumM, mapAccumM,
#endif
  )
where

import Base
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for items visit = traverse visit items

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM items visit = mapM visit items

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start items =
  runThreaded (traverse (\item -> Threaded (\state -> outOfSight (step state item))) items) start
mapAccumR step start items = mapAccumL step start items

-- Passes a state lazily through a traversal, in either direction.
newtype Threaded s a = Threaded {runThreaded :: s -> (s, a)}

instance Functor (Threaded s) where
  fmap change (Threaded run) = Threaded (\state -> let (after, value) = run state in (after, change value))

instance Applicative (Threaded s) where
  pure value = Threaded (,value)
  Threaded left <*> Threaded right =
    Threaded (\state -> oneOf (forwards state) (backwards state) `like` forwards state)
    where
      forwards state =
        let (middle, function) = left state
            (after, value) = right middle
         in (after, function value)
      backwards state =
        let (middle, value) = right state
            (after, function) = left middle
         in (after, function value)

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault change items = runIdentity (traverse (Identity . change) items)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault measure items = getConst (traverse (Const . measure) items)
