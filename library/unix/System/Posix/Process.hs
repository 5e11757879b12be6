{-# LANGUAGE RankNTypes #-}
module System.Posix.Process where

import Base
import Foreign.C.Types (CInt)
import System.Exit (ExitCode)
import System.Posix.Types (ClockTick, ProcessGroupID, ProcessID, UserID)

data ProcessTimes =
  ProcessTimes {elapsedTime :: ClockTick, userTime :: ClockTick, systemTime :: ClockTick, childUserTime :: ClockTick,
    childSystemTime :: ClockTick}

data ProcessStatus = Exited ExitCode | Terminated CInt Bool | Stopped CInt

instance Eq ProcessStatus where (==) = strict2
instance Ord ProcessStatus where compare = strict2
instance Show ProcessStatus where showsPrec _ = showsAtom

executeFile :: FilePath -> Bool -> [String] -> Maybe [(String, String)] -> IO a
executeFile _ _ _ given = action1 given

createProcessGroup, createProcessGroupFor, getProcessGroupIDOf :: ProcessID -> IO ProcessGroupID
createProcessGroup process = action1 process
createProcessGroupFor process = action1 process
getProcessGroupIDOf process = action1 process

getProcessGroupPriority :: ProcessGroupID -> IO Int
getProcessGroupPriority group = action1 group

getProcessPriority :: ProcessID -> IO Int
getProcessPriority process = action1 process

getUserPriority :: UserID -> IO Int
getUserPriority user = action1 user

joinProcessGroup :: ProcessGroupID -> IO ()
joinProcessGroup group = action1 group

nice :: Int -> IO ()
nice number = action1 number

setProcessGroupID, setProcessGroupIDOf :: ProcessID -> ProcessGroupID -> IO ()
setProcessGroupID process group = action2 process group
setProcessGroupIDOf process group = action2 process group

setProcessGroupPriority :: ProcessGroupID -> Int -> IO ()
setProcessGroupPriority group number = action2 group number

setProcessPriority :: ProcessID -> Int -> IO ()
setProcessPriority process number = action2 process number

setUserPriority :: UserID -> Int -> IO ()
setUserPriority user number = action2 user number

createSession, getProcessGroupID :: IO ProcessGroupID
forkProcess :: IO () -> IO ProcessID
forkProcessWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ProcessID
getAnyProcessStatus :: Bool -> Bool -> IO (Maybe (ProcessID, ProcessStatus))
getGroupProcessStatus :: Bool -> Bool -> ProcessGroupID -> IO (Maybe (ProcessID, ProcessStatus))
getParentProcessID, getProcessID :: IO ProcessID
getProcessStatus :: Bool -> Bool -> ProcessID -> IO (Maybe ProcessStatus)
getProcessTimes :: IO ProcessTimes
