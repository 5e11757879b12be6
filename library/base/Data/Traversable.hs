module Data.Traversable (fmapDefault, foldMapDefault, for, forM, mapAccumL, mapAccumR, Traversable (..)) where

import Base

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for items visit = traverse visit items

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM items visit = mapM visit items

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start items = runThreaded (traverse (\item -> Threaded (`step` item)) items) start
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

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
