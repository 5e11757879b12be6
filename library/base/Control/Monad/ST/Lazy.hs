-- A statement runs only if something after it needs its result or its state, so none is certain to.
module Control.Monad.ST.Lazy (module Control.Monad.ST.Lazy, RealWorld) where

import Base hiding (ST)
import qualified Control.Monad.ST as Strict

data ST s a

instance Functor (ST s) where
  fmap = anything

instance Applicative (ST s) where
  pure = anything
  (<*>) = anything

instance Monad (ST s) where
  (>>=) = anything

runST :: forall a s. ST s a -> a
runST = strict1

fixST :: forall a s. (a -> ST s a) -> ST s a
strictToLazyST :: Strict.ST s a -> ST s a
lazyToStrictST :: ST s a -> Strict.ST s a
stToIO :: ST RealWorld a -> IO a
