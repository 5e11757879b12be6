-- The output so far is a second state, which each `tell` evaluates.
module Control.Monad.Trans.RWS.CPS
  ( RWS, RWST, rws, rwsT, runRWS, runRWST, evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, withRWS, withRWST,
    reader, ask, asks, local, writer, tell, listen, listens, pass, censor, state, get, gets, put, modify,
    liftCallCC, liftCallCC', liftCatch
  )
where

import Base
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {resume :: r -> s -> w -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap change (RWST run) =
    RWST (\setting before earlier -> fmap (\(value, after, total) -> (change value, after, total)) (run setting before earlier))

instance Monad m => Applicative (RWST r w s m) where
  pure value = RWST (\_ held total -> return (value, held, total))
  functions <*> values = functions >>= \function -> values >>= \value -> pure (function value)

instance Monad m => Monad (RWST r w s m) where
  RWST run >>= next = RWST $ \setting before earlier ->
    run setting before earlier >>= \(value, after, total) -> resume (next value) setting after total

instance MonadTrans (RWST r w s) where
  lift action = RWST (\_ held total -> action >>= \value -> return (value, held, total))

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws run = rwsT (\setting before -> Identity (run setting before))

rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT run = RWST $ \setting before earlier ->
  fmap (\(value, after, output) -> let !total = mappend earlier output in (value, after, total)) (run setting before)

runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST (RWST run) setting start = run setting start mempty

runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS action setting start = runIdentity (runRWST action setting start)

evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action setting start = runRWST action setting start >>= \(value, _, output) -> return (value, output)

evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS action setting start = let (value, _, output) = runRWS action setting start in (value, output)

execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST action setting start = runRWST action setting start >>= \(_, end, output) -> return (end, output)

execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS action setting start = let (_, end, output) = runRWS action setting start in (end, output)

ask :: Monad m => RWST r w s m r
ask = asks id

asks, reader :: Monad m => (r -> a) -> RWST r w s m a
asks view = RWST (\setting held total -> return (view setting, held, total))
reader view = asks view

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change (RWST run) = RWST (\setting before earlier -> run (change setting) before earlier)

writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer pair = RWST $ \_ held earlier ->
  case pair of (value, output) -> let !total = mappend earlier output in return (value, held, total)

tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell output = writer ((), output)

state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ before total -> let (value, after) = step before in return (value, after, total))

get :: Monad m => RWST r w s m s
get = gets id

gets :: Monad m => (s -> a) -> RWST r w s m a
gets view = RWST (\_ held total -> return (view held, held, total))

put :: Monad m => s -> RWST r w s m ()
put new = RWST (\_ _ total -> return ((), new, total))

modify :: Monad m => (s -> s) -> RWST r w s m ()
modify change = RWST (\_ held total -> return ((), change held, total))

mapRWS :: (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWST :: (Monad n, Monoid w, Monoid w') => (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
pass :: (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
liftCallCC, liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
