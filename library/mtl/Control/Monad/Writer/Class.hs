{-# LANGUAGE FunctionalDependencies #-}

module Control.Monad.Writer.Class where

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

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a
  writer ~(value, output) = tell output >> return value
  tell output = writer ((), output)

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens view action = listen action >>= \ ~(value, output) -> return (value, view output)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor change action = pass (action >>= \value -> return (value, change))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(value, output) = (output, value)
  tell output = (output, ())
  listen ~(output, value) = (output, (value, output))
  pass ~(output, (value, change)) = (change output, value)

instance (Monoid w, Monad m) => MonadWriter w (LazyWriter.WriterT w m) where
  writer = LazyWriter.writer
  tell = LazyWriter.tell
  listen = LazyWriter.listen
  pass = LazyWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (LazyRWS.RWST r w s m) where
  writer = LazyRWS.writer
  tell = LazyRWS.tell
  listen = LazyRWS.listen
  pass = LazyRWS.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictWriter.WriterT w m) where
  writer = StrictWriter.writer
  tell = StrictWriter.tell
  listen = StrictWriter.listen
  pass = StrictWriter.pass

instance (Monoid w, Monad m) => MonadWriter w (StrictRWS.RWST r w s m) where
  writer = StrictRWS.writer
  tell = StrictRWS.tell
  listen = StrictRWS.listen
  pass = StrictRWS.pass

instance MonadWriter w m => MonadWriter w (Except.ExceptT x m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = Except.liftListen listen action
  pass action = Except.liftPass pass action

instance MonadWriter w m => MonadWriter w (Identity.IdentityT m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = Identity.mapIdentityT listen action
  pass action = Identity.mapIdentityT pass action

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = Maybe.liftListen listen action
  pass action = Maybe.liftPass pass action

instance MonadWriter w m => MonadWriter w (Reader.ReaderT x m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = Reader.mapReaderT listen action
  pass action = Reader.mapReaderT pass action

instance MonadWriter w m => MonadWriter w (LazyState.StateT x m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = LazyState.liftListen listen action
  pass action = LazyState.liftPass pass action

instance MonadWriter w m => MonadWriter w (StrictState.StateT x m) where
  writer pair = lift (writer pair)
  tell output = lift (tell output)
  listen action = StrictState.liftListen listen action
  pass action = StrictState.liftPass pass action
