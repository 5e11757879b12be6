module Control.Monad.Trans.State.Lazy where

import Base
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap change (StateT run) = StateT (\before -> fmap (\ ~(value, after) -> (change value, after)) (run before))

instance Monad m => Applicative (StateT s m) where
  pure value = StateT (\held -> return (value, held))
  functions <*> values = functions >>= \function -> values >>= \value -> pure (function value)
  first *> second = first >> second

instance Monad m => Monad (StateT s m) where
  StateT run >>= next = StateT (\before -> run before >>= \ ~(value, after) -> runStateT (next value) after)
  StateT run >> StateT next = StateT (\before -> run before >>= \ ~(_, after) -> next after)

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  StateT first <|> StateT second = StateT (\before -> first before `mplus` second before)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix step = StateT (\before -> mfix (\ ~(value, _) -> runStateT (step value) before))

instance MonadTrans (StateT s) where
  lift action = StateT (\held -> action >>= \value -> return (value, held))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\before -> return (step before))

runState :: State s a -> s -> (a, s)
runState (StateT run) start = runIdentity (run start)

evalState :: State s a -> s -> a
evalState action start = fst (runState action start)

execState :: State s a -> s -> s
execState action start = snd (runState action start)

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT (StateT run) start = run start >>= \ ~(value, _) -> return value

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT (StateT run) start = run start >>= \ ~(_, end) -> return end

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState change action = mapStateT (fmap change) action

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT change (StateT run) = StateT (\before -> change (run before))

withState :: (s -> s) -> State s a -> State s a
withState change action = withStateT change action

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT change (StateT run) = StateT (\before -> run (change before))

get :: Monad m => StateT s m s
get = StateT (\held -> return (held, held))

gets :: Monad m => (s -> a) -> StateT s m a
gets view = StateT (\held -> return (view held, held))

put :: Monad m => s -> StateT s m ()
put new = StateT (\_ -> return ((), new))

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify change = StateT (\held -> return ((), change held))
modify' change = get >>= \held -> put $! change held

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch (StateT run) handler =
  StateT (\before -> run before `catch` \problem -> runStateT (handler problem) before)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen (StateT run) =
  StateT (\before -> listen (run before) >>= \ ~(~(value, after), output) -> return ((value, output), after))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass (StateT run) =
  StateT (\before -> pass (run before >>= \ ~(~(value, change), after) -> return ((value, after), change)))

liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC use =
  StateT (\before -> callCC (\leave -> runStateT (use (\value -> StateT (\_ -> leave (value, before)))) before))
liftCallCC' callCC use =
  StateT (\before -> callCC (\leave -> runStateT (use (\value -> StateT (\now -> leave (value, now)))) before))
