module System.Posix.Signals where

import Base
import Foreign.C.Error (Errno)
import Foreign.C.Types (CInt)
import System.Posix.Types (ProcessGroupID, ProcessID)

infixr 9 `addSignal`, `deleteSignal`

data Handler
  = Default
  | Ignore
  | Catch (IO ())
  | CatchOnce (IO ())
  | CatchInfo (SignalInfo -> IO ())
  | CatchInfoOnce (SignalInfo -> IO ())

type Signal = CInt

data SignalInfo = SignalInfo {siginfoSignal :: Signal, siginfoError :: Errno, siginfoSpecific :: SignalSpecificInfo}

data SignalSet

data SignalSpecificInfo

addSignal, deleteSignal :: Signal -> SignalSet -> SignalSet
addSignal = strict2
deleteSignal = strict2

awaitSignal :: Maybe SignalSet -> IO ()
awaitSignal given = action1 given

blockSignals, setSignalMask, unblockSignals :: SignalSet -> IO ()
blockSignals set = action1 set
setSignalMask set = action1 set
unblockSignals set = action1 set

inSignalSet :: Signal -> SignalSet -> Bool
inSignalSet = strict2

raiseSignal :: Signal -> IO ()
raiseSignal signal = action1 signal

scheduleAlarm :: Int -> IO Int
scheduleAlarm number = action1 number

setStoppedChildFlag :: Bool -> IO Bool
setStoppedChildFlag flag = action1 flag

signalProcess :: Signal -> ProcessID -> IO ()
signalProcess signal process = action2 signal process

signalProcessGroup :: Signal -> ProcessGroupID -> IO ()
signalProcessGroup signal group = action2 signal group

backgroundRead, backgroundWrite, badSystemCall, breakpointTrap, busError, continueProcess, cpuTimeLimitExceeded,
  fileSizeLimitExceeded, floatingPointException, illegalInstruction, internalAbort, keyboardSignal, keyboardStop,
  keyboardTermination, killProcess, lostConnection, nullSignal, openEndedPipe, pollableEvent, processStatusChanged,
  profilingTimerExpired, realTimeAlarm, segmentationViolation, softwareStop, softwareTermination,
  urgentDataAvailable, userDefinedSignal1, userDefinedSignal2, virtualTimerExpired :: Signal
emptySignalSet, fullSignalSet, reservedSignals :: SignalSet
getPendingSignals, getSignalMask :: IO SignalSet
installHandler :: Signal -> Handler -> Maybe SignalSet -> IO Handler
queryStoppedChildFlag :: IO Bool
sigABRT, sigALRM, sigBUS, sigCHLD, sigCONT, sigFPE, sigHUP, sigILL, sigINT, sigKILL, sigPIPE, sigPOLL, sigPROF,
  sigQUIT, sigSEGV, sigSTOP, sigSYS, sigTERM, sigTRAP, sigTSTP, sigTTIN, sigTTOU, sigURG, sigUSR1, sigUSR2,
  sigVTALRM, sigXCPU, sigXFSZ :: CInt
