-- The value that is fed back is not tracked.
module Control.Monad.Fix (MonadFix (..), fix) where

import Base
import Data.Function (fix)
import Data.Functor.Identity

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix IO where mfix step = whenRun (step anything)
instance MonadFix (ST s) where mfix step = ST (whenRun (case step anything of ST action -> action))
instance MonadFix Maybe where mfix step = step anything
instance MonadFix (Either e) where mfix step = step anything
instance MonadFix Identity where mfix step = step anything
instance MonadFix [] where mfix step = strict1 (step anything)
