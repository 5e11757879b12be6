{-# LANGUAGE FunctionalDependencies #-}

module Control.Monad.Error.Class where

import Base
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither result = either throwError return result

instance MonadError IOException IO where
  throwError _ = abandon
  catchError action handler = action `orIO` handler anything

instance MonadError () Maybe where
  throwError _ = Nothing
  catchError optional handler = optional <|> handler ()

instance MonadError e (Either e) where
  throwError problem = Left problem
  catchError result handler = either handler Right result

instance Monad m => MonadError e (Except.ExceptT e m) where
  throwError = Except.throwE
  catchError = Except.catchE

instance MonadError e m => MonadError e (Identity.IdentityT m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Identity.liftCatch catchError action handler

instance MonadError e m => MonadError e (Maybe.MaybeT m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Maybe.liftCatch catchError action handler

instance MonadError e m => MonadError e (Reader.ReaderT x m) where
  throwError problem = lift (throwError problem)
  catchError action handler = Reader.liftCatch catchError action handler

instance MonadError e m => MonadError e (LazyState.StateT x m) where
  throwError problem = lift (throwError problem)
  catchError action handler = LazyState.liftCatch catchError action handler

instance MonadError e m => MonadError e (StrictState.StateT x m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictState.liftCatch catchError action handler

instance (Monoid x, MonadError e m) => MonadError e (LazyWriter.WriterT x m) where
  throwError problem = lift (throwError problem)
  catchError action handler = LazyWriter.liftCatch catchError action handler

instance (Monoid x, MonadError e m) => MonadError e (StrictWriter.WriterT x m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictWriter.liftCatch catchError action handler

instance (Monoid x, MonadError e m) => MonadError e (LazyRWS.RWST y x z m) where
  throwError problem = lift (throwError problem)
  catchError action handler = LazyRWS.liftCatch catchError action handler

instance (Monoid x, MonadError e m) => MonadError e (StrictRWS.RWST y x z m) where
  throwError problem = lift (throwError problem)
  catchError action handler = StrictRWS.liftCatch catchError action handler
