module Control.Monad.Trans.Writer.Strict where

import Base
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance Functor m => Functor (WriterT w m) where
  fmap change (WriterT run) = WriterT (fmap (\(value, output) -> (change value, output)) run)

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure value = WriterT (pure (value, mempty))
  WriterT functions <*> WriterT values =
    WriterT (liftA2 (\(function, earlier) (value, later) -> (function value, mappend earlier later)) functions values)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  return value = writer (value, mempty)
  WriterT run >>= next = WriterT $
    run >>= \(value, earlier) ->
      runWriterT (next value) >>= \(result, later) -> return (result, mappend earlier later)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus (WriterT first) (WriterT second) = WriterT (mplus first second)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix step = WriterT (mfix (\ ~(value, _) -> runWriterT (step value)))

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \value -> return (value, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

writer :: Monad m => (a, w) -> WriterT w m a
writer pair = WriterT (return pair)

runWriter :: Writer w a -> (a, w)
runWriter (WriterT run) = runIdentity run

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT (WriterT run) = run >>= \(_, output) -> return output

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change action = mapWriterT (fmap change) action

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change (WriterT run) = WriterT (change run)

tell :: Monad m => w -> WriterT w m ()
tell output = writer ((), output)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen action = listens id action

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view (WriterT run) = WriterT (run >>= \(value, output) -> return ((value, view output), output))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass (WriterT run) = WriterT (run >>= \((value, change), output) -> return (value, change output))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor change (WriterT run) = WriterT (run >>= \(value, output) -> return (value, change output))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch (WriterT run) handler = WriterT (run `catch` \problem -> runWriterT (handler problem))

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC use = WriterT (callCC (\leave -> runWriterT (use (\value -> WriterT (leave (value, mempty))))))
