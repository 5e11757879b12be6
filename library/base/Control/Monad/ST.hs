-- As in IO, an action is a value: building one evaluates nothing.
module Control.Monad.ST where

import Base

data ST s a

data RealWorld

instance Functor (ST s) where
  fmap = anything

instance Applicative (ST s) where
  pure = anything
  (<*>) = anything

instance Monad (ST s) where
  (>>=) = anything

instance MonadFail (ST s) where
  fail = anything

-- The real type keeps `s` from escaping, which is GHC's business to check.
runST :: forall a s. ST s a -> a
runST = strict1

stToIO :: ST RealWorld a -> IO a
