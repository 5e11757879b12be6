{-# LANGUAGE FunctionalDependencies #-}

module Control.Monad.State.Class where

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

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\held -> (held, held))
  put new = state (\_ -> ((), new))
  state step = get >>= \before -> let (value, after) = step before in put after >> return value

gets :: MonadState s m => (s -> a) -> m a
gets view = get >>= \held -> return (view held)

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify change = state (\held -> ((), change held))
modify' change = get >>= \held -> put $! change held

instance Monad m => MonadState s (LazyState.StateT s m) where
  get = LazyState.get
  put = LazyState.put
  state = LazyState.state

instance (Monoid w, Monad m) => MonadState s (LazyRWS.RWST r w s m) where
  get = LazyRWS.get
  put = LazyRWS.put
  state = LazyRWS.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  get = StrictState.get
  put = StrictState.put
  state = StrictState.state

instance (Monoid w, Monad m) => MonadState s (StrictRWS.RWST r w s m) where
  get = StrictRWS.get
  put = StrictRWS.put
  state = StrictRWS.state

instance MonadState s m => MonadState s (Cont.ContT k m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Except.ExceptT x m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Identity.IdentityT m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Maybe.MaybeT m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance MonadState s m => MonadState s (Reader.ReaderT x m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance (Monoid x, MonadState s m) => MonadState s (LazyWriter.WriterT x m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)

instance (Monoid x, MonadState s m) => MonadState s (StrictWriter.WriterT x m) where
  get = lift get
  put new = lift (put new)
  state step = lift (state step)
