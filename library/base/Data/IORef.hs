module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef',
    atomicModifyIORef, atomicModifyIORef', atomicWriteIORef, mkWeakIORef
  )
where

import Base
import System.Mem.Weak (Weak)

newtype IORef a = IORef (Reference a)

instance Eq (IORef a) where
  (==) = strict2

newIORef :: a -> IO (IORef a)
newIORef value = fmap IORef (newReference value)

readIORef :: IORef a -> IO a
readIORef (IORef reference) = readReference reference

writeIORef, atomicWriteIORef :: IORef a -> a -> IO ()
writeIORef (IORef reference) value = writeReference reference value
atomicWriteIORef (IORef reference) value = writeReference reference value

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef (IORef reference) change = modifyReference reference change
modifyIORef' (IORef reference) change = modifyReference' reference change

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef (IORef reference) change =
  readReference reference `bindIO` \old -> case change old of
    (new, result) -> writeReference reference new `thenIO` returnIO result
atomicModifyIORef' (IORef reference) change =
  readReference reference `bindIO` \old -> case change old of
    (!new, !result) -> writeReference reference new `thenIO` returnIO result

mkWeakIORef :: IORef a -> IO () -> IO (Weak (IORef a))
