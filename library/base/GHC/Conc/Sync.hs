module GHC.Conc.Sync
  ( BlockReason, STM, TVar, ThreadId, ThreadStatus (..), atomically, catchSTM, childHandler, disableAllocationLimit,
    enableAllocationLimit, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, getAllocationCounter,
    getNumCapabilities, getNumProcessors, getUncaughtExceptionHandler, killThread, labelThread, mkWeakThreadId,
    myThreadId, newTVar, newTVarIO, numCapabilities, numSparks, orElse, par, pseq, readTVar, readTVarIO,
    reportError, reportHeapOverflow, reportStackOverflow, retry, runSparks, setAllocationCounter,
    setNumCapabilities, setUncaughtExceptionHandler, threadCapability, threadStatus, throwSTM, throwTo,
    unsafeIOToSTM, writeTVar, yield
  )
where

import Base
import Control.Concurrent (forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, getNumCapabilities, killThread,
    mkWeakThreadId, myThreadId, setNumCapabilities, threadCapability, yield)
import Control.Exception (throwTo)
import GHC.Conc (BlockReason, ThreadStatus (..), atomically, catchSTM, childHandler, getNumProcessors,
    getUncaughtExceptionHandler, labelThread, newTVar, newTVarIO, numCapabilities, numSparks, orElse, par, pseq,
    readTVar, readTVarIO, reportError, reportHeapOverflow, reportStackOverflow, retry, runSparks,
    setUncaughtExceptionHandler, threadStatus, throwSTM, unsafeIOToSTM, writeTVar)
import System.Mem (disableAllocationLimit, enableAllocationLimit, getAllocationCounter, setAllocationCounter)
