module Control.Monad.Trans.Class where

import Base

class MonadTrans t where
  lift :: Monad m => m a -> t m a
