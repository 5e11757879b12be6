module Control.Concurrent.STM.TVar
  ( module Control.Concurrent.STM.TVar, TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar, registerDelay
  )
where

import Base
import GHC.Conc
import System.Mem.Weak (Weak)

modifyTVar, modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar (TVar reference) change = STM (modifyReference reference change)
modifyTVar' (TVar reference) change = STM (modifyReference' reference change)

stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar variable step = readTVar variable >>= \old -> let (result, new) = step old in result <$ writeTVar variable new

swapTVar :: TVar a -> a -> STM a
swapTVar variable new = readTVar variable <* writeTVar variable new

mkWeakTVar :: TVar a -> IO () -> IO (Weak (TVar a))
