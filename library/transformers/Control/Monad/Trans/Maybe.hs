module Control.Monad.Trans.Maybe where

import Base
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

instance Functor m => Functor (MaybeT m) where
  fmap change (MaybeT run) = MaybeT (fmap (fmap change) run)

instance Monad m => Applicative (MaybeT m) where
  pure value = MaybeT (return (Just value))
  functions <*> values = functions >>= \function -> values >>= \value -> pure (function value)
  first *> second = first >> second

instance Monad m => Monad (MaybeT m) where
  MaybeT run >>= next = MaybeT $ run >>= \case
    Nothing -> return Nothing
    Just value -> runMaybeT (next value)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT first <|> MaybeT second = MaybeT $ first >>= \case
    Nothing -> second
    found -> return found

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix step = MaybeT (mfix (\_ -> runMaybeT (step anything)))

instance MonadTrans MaybeT where
  lift action = MaybeT (action >>= \value -> return (Just value))

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT change (MaybeT run) = MaybeT (change run)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT problem (MaybeT run) = ExceptT (fmap (maybe (Left problem) Right) run)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT run) = MaybeT (fmap (either (\_ -> Nothing) Just) run)

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch (MaybeT run) handler = MaybeT (run `catch` \problem -> runMaybeT (handler problem))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen (MaybeT run) = MaybeT (listen run >>= \(result, output) -> return (fmap (,output) result))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass (MaybeT run) = MaybeT (pass (run >>= \result -> return (fmap fst result, anything)))

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC use = MaybeT (callCC (\leave -> runMaybeT (use (\value -> MaybeT (leave (Just value))))))
