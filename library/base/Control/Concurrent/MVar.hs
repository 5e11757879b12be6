-- Whether it is full or empty is not tracked: a thread that waits is taken to be woken.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar, tryTakeMVar, tryPutMVar, tryReadMVar,
    isEmptyMVar, withMVar, withMVarMasked, modifyMVar, modifyMVar_, modifyMVarMasked, modifyMVarMasked_,
    mkWeakMVar, addMVarFinalizer
  )
where

import Base
import System.Mem.Weak (Weak)

newtype MVar a = MVar (Reference a)

instance Eq (MVar a) where (==) = strict2

newEmptyMVar :: IO (MVar a)
newEmptyMVar = newMVar anything

newMVar :: a -> IO (MVar a)
newMVar value = fmap MVar (newReference value)

takeMVar, readMVar :: MVar a -> IO a
-- What is taken next may be another thread's.
takeMVar (MVar reference) =
  readReference reference `like` bindIO (readReference reference) (\value -> emptied `thenIO` returnIO value)
  where emptied = writeReference reference (opaque ())
readMVar (MVar reference) = readReference reference

putMVar :: MVar a -> a -> IO ()
putMVar (MVar reference) value = writeReference reference value

swapMVar :: MVar a -> a -> IO a
swapMVar variable new = takeMVar variable <* putMVar variable new

tryTakeMVar, tryReadMVar :: MVar a -> IO (Maybe a)
tryTakeMVar variable = fmap (\value -> oneOf (Just value) Nothing) (takeMVar variable)
tryReadMVar variable = tryTakeMVar variable

tryPutMVar :: MVar a -> a -> IO Bool
tryPutMVar variable value = putMVar variable value `thenIO` anything

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar variable = action1 variable

withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar variable use = readMVar variable >>= use
withMVarMasked variable use = withMVar variable use

modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar variable change = takeMVar variable >>= change >>= \(new, result) -> result <$ putMVar variable new
modifyMVarMasked variable change = modifyMVar variable change

modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ variable change = takeMVar variable >>= change >>= putMVar variable
modifyMVarMasked_ variable change = modifyMVar_ variable change

mkWeakMVar :: MVar a -> IO () -> IO (Weak (MVar a))
addMVarFinalizer :: MVar a -> IO () -> IO ()
