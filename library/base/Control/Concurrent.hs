{-# LANGUAGE RankNTypes #-}

module Control.Concurrent
  ( module Control.Concurrent, ThreadId, throwTo,
    module Control.Concurrent.Chan, module Control.Concurrent.MVar,
    module Control.Concurrent.QSem, module Control.Concurrent.QSemN
  )
where

import Base
import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Control.Exception (SomeException, throwTo)
import System.Mem.Weak (Weak)
import System.Posix.Types (Fd)

forkIO, forkOS :: IO () -> IO ThreadId
forkIO action = spawn action `thenIO` myThreadId
forkOS action = forkIO action

forkOn :: Int -> IO () -> IO ThreadId
forkOn processor action = action1 processor `thenIO` forkIO action

forkIOWithUnmask, forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask use = forkIO (use whenRun)
forkOSWithUnmask use = forkIO (use whenRun)

forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask processor use = forkOn processor (use whenRun)

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action after = forkIO (attempt action >>= after)

runInBoundThread, runInUnboundThread :: IO a -> IO a
runInBoundThread action = whenRun action
runInUnboundThread action = whenRun action

killThread :: ThreadId -> IO ()
killThread thread = action1 thread

threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability thread = action1 thread

threadDelay, setNumCapabilities :: Int -> IO ()
threadDelay microseconds = action1 microseconds
setNumCapabilities count = action1 count

myThreadId :: IO ThreadId
mkWeakThreadId :: ThreadId -> IO (Weak ThreadId)
yield :: IO ()
getNumCapabilities :: IO Int
isCurrentThreadBound :: IO Bool
rtsSupportsBoundThreads :: Bool
threadWaitRead, threadWaitWrite :: Fd -> IO ()
threadWaitReadSTM, threadWaitWriteSTM :: Fd -> IO (STM (), IO ())
