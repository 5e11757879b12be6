module Control.Monad.Trans.Except where

import Base
import Control.Monad (liftM)
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

instance Functor m => Functor (ExceptT e m) where
  fmap change (ExceptT run) = ExceptT (fmap (fmap change) run)

instance Monad m => Applicative (ExceptT e m) where
  pure value = ExceptT (return (Right value))
  functions <*> values = functions >>= \function -> values >>= \value -> pure (function value)
  first *> second = first >> second

instance Monad m => Monad (ExceptT e m) where
  ExceptT run >>= next = ExceptT $ run >>= \case
    Left problem -> return (Left problem)
    Right value -> case next value of ExceptT rest -> rest

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> ExceptT second =
    first `catchE` \earlier -> ExceptT (liftM (either (\later -> Left (mappend earlier later)) Right) second)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix step = ExceptT (mfix (\_ -> runExceptT (step anything)))

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (action >>= \value -> return (Right value))

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

except :: Monad m => Either e a -> ExceptT e m a
except result = ExceptT (return result)

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT run) = run

runExcept :: Except e a -> Either e a
runExcept (ExceptT run) = runIdentity run

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept change action = mapExceptT (fmap change) action

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT change (ExceptT run) = ExceptT (change run)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept change action = withExceptT change action

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT change (ExceptT run) = ExceptT (fmap (either (\problem -> Left (change problem)) Right) run)

throwE :: Monad m => e -> ExceptT e m a
throwE problem = ExceptT (return (Left problem))

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT run) handler = ExceptT $ run >>= \case
  Left problem -> runExceptT (handler problem)
  Right value -> return (Right value)

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen (ExceptT run) = ExceptT (listen run >>= \(result, output) -> return (fmap (,output) result))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass (ExceptT run) = ExceptT (pass (run >>= \result -> return (fmap fst result, anything)))

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC use = ExceptT (callCC (\leave -> runExceptT (use (\value -> ExceptT (leave (Right value))))))
