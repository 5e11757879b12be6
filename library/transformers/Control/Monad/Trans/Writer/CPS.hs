-- The output so far is a state, which each `tell` evaluates.
module Control.Monad.Trans.Writer.CPS
  ( Writer, WriterT, writer, writerT, runWriter, runWriterT, execWriter, execWriterT, mapWriter, mapWriterT,
    tell, listen, listens, pass, censor, liftCallCC, liftCatch
  )
where

import Base
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.State.Strict (StateT (..))
import qualified Control.Monad.Trans.State.Strict as State
import Data.Functor.Identity

newtype WriterT w m a = WriterT (StateT w m a)

type Writer w = WriterT w Identity

deriving newtype instance Functor m => Functor (WriterT w m)
deriving newtype instance Monad m => Applicative (WriterT w m)
deriving newtype instance Monad m => Monad (WriterT w m)
deriving newtype instance MonadFail m => MonadFail (WriterT w m)
deriving newtype instance MonadPlus m => Alternative (WriterT w m)
deriving newtype instance MonadPlus m => MonadPlus (WriterT w m)
deriving newtype instance MonadIO m => MonadIO (WriterT w m)

instance MonadTrans (WriterT w) where
  lift action = WriterT (lift action)

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer pair = WriterT $ StateT $ \earlier ->
  case pair of (value, output) -> let !total = mappend earlier output in return (value, total)

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT run =
  WriterT (StateT (\earlier -> fmap (\(value, output) -> let !total = mappend earlier output in (value, total)) run))

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT (WriterT (StateT run)) = run mempty

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \(_, output) -> return output

execWriter :: Monoid w => Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change action = mapWriterT (fmap change) action

mapWriterT :: (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = lift (change (runWriterT action)) >>= writer

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell output = writer ((), output)

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen action = listens id action

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view action = lift (runWriterT action) >>= \(value, output) -> writer ((value, view output), output)

pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass action = lift (runWriterT action) >>= \((value, change), output) -> writer (value, change output)

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor change action = lift (runWriterT action) >>= \(value, output) -> writer (value, change output)

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch (WriterT run) handler =
  WriterT (State.liftCatch catch run (\problem -> case handler problem of WriterT rest -> rest))

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
