module Control.Monad.Zip where

import Base
import Control.Monad (liftM)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip firsts seconds = mzipWith (,) firsts seconds
  mzipWith combine firsts seconds = liftM (uncurry combine) (mzip firsts seconds)
  munzip pairs = (liftM fst pairs, liftM snd pairs)

instance MonadZip [] where
  mzipWith = zipWith

instance MonadZip Maybe where
  mzipWith = liftA2
