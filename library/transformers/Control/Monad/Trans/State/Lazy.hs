module Control.Monad.Trans.State.Lazy where

import Base
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap change (StateT run) = StateT (fmap (\ ~(value, after) -> (change value, after)) . run)

instance Monad m => Applicative (StateT s m) where
  pure value = state (value,)
  functions <*> values = functions >>= \function -> values >>= \value -> pure (function value)
  first *> second = first >> second

instance Monad m => Monad (StateT s m) where
  StateT run >>= next = StateT (\before -> run before >>= \ ~(value, after) -> runStateT (next value) after)

instance MonadTrans (StateT s) where
  lift action = StateT (\held -> action >>= \value -> return (value, held))

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\before -> return (step before))

runState :: State s a -> s -> (a, s)
runState (StateT run) start = runIdentity (run start)

evalState :: State s a -> s -> a
evalState action start = runIdentity (evalStateT action start)

execState :: State s a -> s -> s
execState action start = runIdentity (execStateT action start)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT (StateT run) start = run start >>= \ ~(value, _) -> return value

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT (StateT run) start = run start >>= \ ~(_, end) -> return end

get :: Monad m => StateT s m s
get = gets id

gets :: Monad m => (s -> a) -> StateT s m a
gets view = state (\held -> (view held, held))

put :: Monad m => s -> StateT s m ()
put new = modify (const new)

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify change = state (\held -> ((), change held))
modify' change = get >>= \held -> put $! change held
