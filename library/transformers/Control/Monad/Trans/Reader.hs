module Control.Monad.Trans.Reader where

import Base
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap change (ReaderT run) = ReaderT (\setting -> fmap change (run setting))
  value <$ ReaderT run = ReaderT (\setting -> value <$ run setting)

instance Applicative m => Applicative (ReaderT r m) where
  pure value = ReaderT (\_ -> pure value)
  ReaderT functions <*> ReaderT values = ReaderT (\setting -> functions setting <*> values setting)
  liftA2 combine (ReaderT first) (ReaderT second) = ReaderT (\setting -> liftA2 combine (first setting) (second setting))
  ReaderT first *> ReaderT second = ReaderT (\setting -> first setting *> second setting)
  ReaderT first <* ReaderT second = ReaderT (\setting -> first setting <* second setting)

instance Monad m => Monad (ReaderT r m) where
  ReaderT run >>= next = ReaderT (\setting -> run setting >>= \value -> runReaderT (next value) setting)
  ReaderT first >> ReaderT second = ReaderT (\setting -> first setting *> second setting)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = ReaderT (\_ -> fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  ReaderT first <|> ReaderT second = ReaderT (\setting -> first setting <|> second setting)

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = ReaderT (\_ -> mzero)
  mplus (ReaderT first) (ReaderT second) = ReaderT (\setting -> mplus (first setting) (second setting))

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix step = ReaderT (\setting -> mfix (\value -> runReaderT (step value) setting))

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = ReaderT (\_ -> liftIO action)

runReader :: Reader r a -> r -> a
runReader (ReaderT run) setting = runIdentity (run setting)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader change action = fmap change action

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT change (ReaderT run) = ReaderT (\setting -> change (run setting))

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader change action = withReaderT change action

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT change (ReaderT run) = ReaderT (\setting -> run (change setting))

ask :: Monad m => ReaderT r m r
ask = ReaderT (\setting -> return setting)

asks, reader :: Monad m => (r -> a) -> ReaderT r m a
asks view = ReaderT (\setting -> return (view setting))
reader view = asks view

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local change action = withReaderT change action

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch (ReaderT run) handler =
  ReaderT (\setting -> run setting `catch` \problem -> runReaderT (handler problem) setting)

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC use =
  ReaderT (\setting -> callCC (\leave -> runReaderT (use (\value -> ReaderT (\_ -> leave value))) setting))
