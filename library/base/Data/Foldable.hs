module Data.Foldable
  ( asum, find, foldlM, foldrM, forM_, for_, maximumBy, minimumBy, msum, sequenceA_, traverse_, Foldable (fold,
    foldMap, foldMap', foldr, foldr', foldl, foldl', foldr1, foldl1, toList, null, length, elem, maximum, minimum,
    sum, product), all, and, any, concat, concatMap, mapM_, notElem, or, sequence_
  )
where

import Base

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end items = foldl (\next item total -> step item total >>= next) return items end

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start items = foldr (\item next total -> step total item >>= next) return items start

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ visit items = foldr (\item rest -> visit item *> rest) (pure ()) items

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ items visit = traverse_ visit items

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = traverse_ id actions

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ items visit = mapM_ visit items

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order items = best (\old new -> if isGreater (order old new) then old else new) items
minimumBy order items = best (\old new -> if isGreater (order old new) then new else old) items

best :: Foldable t => (a -> a -> a) -> t a -> a
best pick items = maybe failure id (foldl' (\held new -> Just $! maybe new (`pick` new) held) Nothing items)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find wanted items = if any wanted items then Just anything else Nothing
