module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO, takeTMVar, putTMVar, readTMVar, swapTMVar,
    tryTakeTMVar, tryPutTMVar, tryReadTMVar, isEmptyTMVar, mkWeakTMVar
  )
where

import Base
import GHC.Conc
import System.Mem.Weak (Weak)

newtype TMVar a = TMVar (TVar a)

instance Eq (TMVar a) where (==) = strict2

newTMVar :: a -> STM (TMVar a)
newTMVar value = STM (newTMVarIO value)

newTMVarIO :: a -> IO (TMVar a)
newTMVarIO value = fmap TMVar (newTVarIO value)

newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = newTMVar anything

newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = newTMVarIO anything

takeTMVar, readTMVar :: TMVar a -> STM a
takeTMVar (TMVar variable) = readTVar variable
readTMVar (TMVar variable) = readTVar variable

putTMVar :: TMVar a -> a -> STM ()
putTMVar (TMVar variable) value = writeTVar variable value

swapTMVar :: TMVar a -> a -> STM a
swapTMVar variable new = takeTMVar variable <* putTMVar variable new

tryTakeTMVar, tryReadTMVar :: TMVar a -> STM (Maybe a)
tryTakeTMVar variable = fmap (\value -> oneOf (Just value) Nothing) (takeTMVar variable)
tryReadTMVar variable = tryTakeTMVar variable

tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar variable value = putTMVar variable value >> anything

isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar variable = STM (action1 variable)

mkWeakTMVar :: TMVar a -> IO () -> IO (Weak (TMVar a))
