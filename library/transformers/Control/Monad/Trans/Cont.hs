module Control.Monad.Trans.Cont where

import Base
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap change (ContT run) = ContT (\finish -> run (\value -> finish (change value)))

instance Applicative (ContT r m) where
  pure value = ContT (\finish -> finish value)
  functions <*> values = functions >>= \function -> fmap function values
  first *> second = first >> second

instance Monad (ContT r m) where
  ContT run >>= next = ContT (\finish -> run (\value -> runContT (next value) finish))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift action = ContT (\finish -> action >>= finish)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

cont :: ((a -> r) -> r) -> Cont r a
cont run = ContT (\finish -> Identity (run (\value -> runIdentity (finish value))))

runCont :: Cont r a -> (a -> r) -> r
runCont (ContT run) finish = runIdentity (run (\value -> Identity (finish value)))

evalCont :: Cont r r -> r
evalCont action = runIdentity (evalContT action)

evalContT :: Monad m => ContT r m r -> m r
evalContT (ContT run) = run return

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont change action = mapContT (fmap change) action

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT change (ContT run) = ContT (\finish -> change (run finish))

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont change action = withContT (\finish value -> Identity (change (runIdentity . finish) value)) action

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT change (ContT run) = ContT (\finish -> run (change finish))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC use = ContT (\finish -> runContT (use (\value -> ContT (\_ -> finish value))) finish)

reset :: Cont r r -> Cont r' r
reset action = resetT action

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift use = shiftT (\finish -> use (\value -> runIdentity (finish value)))

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT use = ContT (\finish -> evalContT (use finish))

liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local change (ContT run) =
  ContT (\finish -> ask >>= \setting -> local change (run (\value -> local (\_ -> setting) (finish value))))
