module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), (<$!>), (=<<), (>=>), (<=<),
    mapM, mapM_, forM, forM_, sequence, sequence_, forever, void, join, msum, mfilter, filterM,
    mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_, replicateM, replicateM_,
    guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap
  )
where

import Base
import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)

infixl 4 <$!>
infixr 1 >=>, <=<

(<$!>) :: Monad m => (a -> b) -> m a -> m b
change <$!> action = action >>= \value -> return $! change value

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) first second value = first value >>= second

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) second first value = first value >>= second

forever :: Applicative f => f a -> f b
forever action = action *> forever action

join :: Monad m => m (m a) -> m a
join nested = nested >>= id

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter wanted action = action >>= \value -> if wanted value then return value else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _ [] = pure []
filterM wanted (item : rest) =
  liftA2 (\keep kept -> if keep then item : kept else kept) (wanted item) (filterM wanted rest)

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM visit items = fmap unzip (traverse visit items)

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM visit firsts seconds = sequenceA (zipWith visit firsts seconds)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ visit firsts seconds = sequenceA_ (zipWith visit firsts seconds)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM step start items = foldlM step start items

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start items = foldlM step start items >> return ()

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action = if count <= 0 then pure [] else liftA2 (:) action (replicateM (count - 1) action)

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = if count <= 0 then pure () else action *> replicateM_ (count - 1) action

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action

liftM :: Monad m => (a -> r) -> m a -> m r
liftM change action = action >>= \value -> return (change value)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 combine first second = first >>= \value -> liftM (combine value) second

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 combine first second third = first >>= \value -> liftM2 (combine value) second third

liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
liftM4 combine first second third fourth = first >>= \value -> liftM3 (combine value) second third fourth

liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
liftM5 combine first second third fourth fifth = first >>= \value -> liftM4 (combine value) second third fourth fifth

ap :: Monad m => m (a -> b) -> m a -> m b
ap functions values = liftM2 ($) functions values
