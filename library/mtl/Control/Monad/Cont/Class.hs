module Control.Monad.Cont.Class where

import Base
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

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a

instance MonadCont (Cont.ContT r m) where
  callCC = Cont.callCC

instance MonadCont m => MonadCont (Except.ExceptT x m) where
  callCC use = Except.liftCallCC callCC use

instance MonadCont m => MonadCont (Identity.IdentityT m) where
  callCC use = Identity.liftCallCC callCC use

instance MonadCont m => MonadCont (Maybe.MaybeT m) where
  callCC use = Maybe.liftCallCC callCC use

instance MonadCont m => MonadCont (Reader.ReaderT x m) where
  callCC use = Reader.liftCallCC callCC use

instance MonadCont m => MonadCont (LazyState.StateT x m) where
  callCC use = LazyState.liftCallCC' callCC use

instance MonadCont m => MonadCont (StrictState.StateT x m) where
  callCC use = StrictState.liftCallCC' callCC use

instance (Monoid x, MonadCont m) => MonadCont (LazyWriter.WriterT x m) where
  callCC use = LazyWriter.liftCallCC callCC use

instance (Monoid x, MonadCont m) => MonadCont (StrictWriter.WriterT x m) where
  callCC use = StrictWriter.liftCallCC callCC use

instance (Monoid x, MonadCont m) => MonadCont (LazyRWS.RWST y x z m) where
  callCC use = LazyRWS.liftCallCC' callCC use

instance (Monoid x, MonadCont m) => MonadCont (StrictRWS.RWST y x z m) where
  callCC use = StrictRWS.liftCallCC' callCC use
