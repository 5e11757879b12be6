{-# LANGUAGE FunctionalDependencies #-}

module Control.Monad.Reader.Class where

import Base
import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as Cont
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

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  ask = reader id
  reader view = ask >>= \setting -> return (view setting)

asks :: MonadReader r m => (r -> a) -> m a
asks view = reader view

instance MonadReader r ((->) r) where
  ask setting = setting
  local change run = \setting -> run (change setting)
  reader view = view

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader

instance (Monoid w, Monad m) => MonadReader r (LazyRWS.RWST r w s m) where
  ask = LazyRWS.ask
  local = LazyRWS.local
  reader = LazyRWS.reader

instance (Monoid w, Monad m) => MonadReader r (StrictRWS.RWST r w s m) where
  ask = StrictRWS.ask
  local = StrictRWS.local
  reader = StrictRWS.reader

instance MonadReader r m => MonadReader r (Cont.ContT k m) where
  ask = lift ask
  local change action = Cont.liftLocal ask local change action
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Except.ExceptT x m) where
  ask = lift ask
  local change action = Except.mapExceptT (local change) action
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Identity.IdentityT m) where
  ask = lift ask
  local change action = Identity.mapIdentityT (local change) action
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Maybe.MaybeT m) where
  ask = lift ask
  local change action = Maybe.mapMaybeT (local change) action
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (LazyState.StateT x m) where
  ask = lift ask
  local change action = LazyState.mapStateT (local change) action
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (StrictState.StateT x m) where
  ask = lift ask
  local change action = StrictState.mapStateT (local change) action
  reader view = lift (reader view)

instance (Monoid x, MonadReader r m) => MonadReader r (LazyWriter.WriterT x m) where
  ask = lift ask
  local change action = LazyWriter.mapWriterT (local change) action
  reader view = lift (reader view)

instance (Monoid x, MonadReader r m) => MonadReader r (StrictWriter.WriterT x m) where
  ask = lift ask
  local change action = StrictWriter.mapWriterT (local change) action
  reader view = lift (reader view)
