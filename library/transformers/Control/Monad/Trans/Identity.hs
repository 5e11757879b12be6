module Control.Monad.Trans.Identity where

import Base
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class

newtype IdentityT f a = IdentityT {runIdentityT :: f a}

instance Functor m => Functor (IdentityT m) where
  fmap change (IdentityT run) = IdentityT (fmap change run)

instance Applicative m => Applicative (IdentityT m) where
  pure value = IdentityT (pure value)
  IdentityT functions <*> IdentityT values = IdentityT (functions <*> values)
  IdentityT first *> IdentityT second = IdentityT (first *> second)
  IdentityT first <* IdentityT second = IdentityT (first <* second)

instance Monad m => Monad (IdentityT m) where
  IdentityT run >>= next = IdentityT (run >>= \value -> runIdentityT (next value))

instance MonadFail m => MonadFail (IdentityT m) where
  fail message = IdentityT (fail message)

instance Alternative m => Alternative (IdentityT m) where
  empty = IdentityT empty
  IdentityT first <|> IdentityT second = IdentityT (first <|> second)

instance MonadPlus m => MonadPlus (IdentityT m) where
  mzero = IdentityT mzero
  mplus (IdentityT first) (IdentityT second) = IdentityT (mplus first second)

instance MonadFix m => MonadFix (IdentityT m) where
  mfix step = IdentityT (mfix (\value -> runIdentityT (step value)))

instance MonadTrans IdentityT where
  lift action = IdentityT action

instance MonadIO m => MonadIO (IdentityT m) where
  liftIO action = IdentityT (liftIO action)

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT change (IdentityT run) = IdentityT (change run)

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch (IdentityT run) handler = IdentityT (run `catch` \problem -> runIdentityT (handler problem))

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC use = IdentityT (callCC (\leave -> runIdentityT (use (\value -> IdentityT (leave value)))))
