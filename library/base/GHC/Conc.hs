module GHC.Conc
  ( module GHC.Conc, STM, TVar, ThreadId, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, myThreadId,
    killThread, throwTo, yield, threadDelay, threadCapability, mkWeakThreadId, getNumCapabilities,
    setNumCapabilities, threadWaitRead, threadWaitWrite, threadWaitReadSTM, threadWaitWriteSTM,
    disableAllocationLimit, enableAllocationLimit, getAllocationCounter, setAllocationCounter
  )
where

import Base
import Control.Concurrent
import Control.Exception (Exception, SomeException)
import System.Mem

infixr 0 `par`, `pseq`

par, pseq :: a -> b -> b
par _ result = result
pseq first result = first `seq` result

atomically :: STM a -> IO a
atomically (STM action) = whenRun action

unsafeIOToSTM :: IO a -> STM a
unsafeIOToSTM action = STM action

retry :: STM a
retry = STM abandon

throwSTM :: Exception e => e -> STM a
throwSTM _ = STM abandon

orElse :: STM a -> STM a -> STM a
orElse first second = first <|> second

catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM action handler = action <|> handler anything

newTVar :: a -> STM (TVar a)
newTVar value = STM (newTVarIO value)

newTVarIO :: a -> IO (TVar a)
newTVarIO value = fmap TVar (newReference value)

readTVar :: TVar a -> STM a
readTVar (TVar reference) = STM (readReference reference)

readTVarIO :: TVar a -> IO a
readTVarIO (TVar reference) = readReference reference

writeTVar :: TVar a -> a -> STM ()
writeTVar (TVar reference) value = STM (writeReference reference value)

-- Its constructors differ from version to version.
data BlockReason

data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied
  deriving (Eq)

threadStatus :: ThreadId -> IO ThreadStatus
threadStatus thread = action1 thread

labelThread :: ThreadId -> String -> IO ()
registerDelay :: Int -> IO (TVar Bool)
numCapabilities :: Int
getNumProcessors, numSparks :: IO Int
runSparks, ensureIOManagerIsRunning, reportHeapOverflow, reportStackOverflow :: IO ()
childHandler, reportError :: SomeException -> IO ()
getUncaughtExceptionHandler :: IO (SomeException -> IO ())
setUncaughtExceptionHandler :: (SomeException -> IO ()) -> IO ()
