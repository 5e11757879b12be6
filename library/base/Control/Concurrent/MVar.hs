module Control.Concurrent.MVar where

import Base

data MVar a

instance Eq (MVar a) where
  (==) = strict2

newEmptyMVar :: IO (MVar a)
newMVar :: a -> IO (MVar a)
takeMVar, readMVar :: MVar a -> IO a
putMVar :: MVar a -> a -> IO ()
swapMVar :: MVar a -> a -> IO a
tryTakeMVar :: MVar a -> IO (Maybe a)
tryPutMVar :: MVar a -> a -> IO Bool
withMVar :: MVar a -> (a -> IO b) -> IO b
modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
