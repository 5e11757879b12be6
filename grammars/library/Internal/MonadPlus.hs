-- Apart from Control.Monad, which imports Data.Foldable, whose `msum` needs the class.
module Internal.MonadPlus where

import Base
import Control.Applicative (Alternative (..))

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus first second = first <|> second

instance MonadPlus []

instance MonadPlus Maybe

instance MonadPlus IO
