module Control.Monad.Trans.RWS.Strict where

import Base
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap change action = mapRWST (fmap (\(value, after, output) -> (change value, after, output))) action

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure value = RWST (\_ held -> return (value, held, mempty))
  RWST functions <*> RWST values = RWST $ \setting before ->
    functions setting before >>= \(function, middle, earlier) ->
      values setting middle >>= \(value, after, later) -> return (function value, after, mappend earlier later)

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  RWST run >>= next = RWST $ \setting before ->
    run setting before >>= \(value, middle, earlier) ->
      runRWST (next value) setting middle >>= \(result, after, later) ->
        return (result, after, mappend earlier later)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  RWST first <|> RWST second = RWST (\setting before -> first setting before `mplus` second setting before)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ held -> action >>= \value -> return (value, held, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws run = RWST (\setting before -> Identity (run setting before))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS (RWST run) setting start = runIdentity (run setting start)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action setting start = let (value, _, output) = runRWS action setting start in (value, output)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action setting start = let (_, end, output) = runRWS action setting start in (end, output)

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST (RWST run) setting start = run setting start >>= \(value, _, output) -> return (value, output)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST (RWST run) setting start = run setting start >>= \(_, end, output) -> return (end, output)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change action = mapRWST (fmap change) action

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change (RWST run) = RWST (\setting before -> change (run setting before))

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS change action = withRWST change action

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change (RWST run) = RWST (\setting before -> uncurry run (change setting before))

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = asks id

asks, reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks view = RWST (\setting held -> return (view setting, held, mempty))
reader view = asks view

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change (RWST run) = RWST (\setting before -> run (change setting) before)

writer :: Monad m => (a, w) -> RWST r w s m a
writer ~(value, output) = RWST (\_ held -> return (value, held, output))

tell :: Monad m => w -> RWST r w s m ()
tell output = writer ((), output)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen action = listens id action

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens view = mapRWST (>>= \(value, after, output) -> return ((value, view output), after, output))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= \((value, change), after, output) -> return (value, after, change output))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor change = mapRWST (>>= \(value, after, output) -> return (value, after, change output))

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ before -> case step before of (value, after) -> return (value, after, mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets view = RWST (\_ held -> return (view held, held, mempty))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put new = RWST (\_ _ -> return ((), new, mempty))

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify change = RWST (\_ held -> return ((), change held, mempty))

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch (RWST run) handler =
  RWST (\setting before -> run setting before `catch` \problem -> runRWST (handler problem) setting before)

liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
