module Control.Concurrent (module Control.Concurrent, module Control.Concurrent.MVar) where

import Base
import Control.Concurrent.MVar

data ThreadId

data Chan a

forkIO :: IO () -> IO ThreadId
myThreadId :: IO ThreadId
killThread :: ThreadId -> IO ()
threadDelay :: Int -> IO ()
yield :: IO ()
newChan :: IO (Chan a)
readChan :: Chan a -> IO a
writeChan :: Chan a -> a -> IO ()
getChanContents :: Chan a -> IO [a]
