module System.Process where

import Base
import Foreign.C.Types (CInt)
import System.Exit (ExitCode)
import System.IO (Handle)
import System.Posix.Types (CPid, GroupID, UserID)

type Pid = CPid

data CmdSpec = ShellCommand String | RawCommand FilePath [String]

data CreateProcess =
  CreateProcess {cmdspec :: CmdSpec, cwd :: Maybe FilePath, env :: Maybe [(String, String)], std_in :: StdStream,
    std_out :: StdStream, std_err :: StdStream, close_fds :: Bool, create_group :: Bool, delegate_ctlc :: Bool,
    detach_console :: Bool, create_new_console :: Bool, new_session :: Bool, child_group :: Maybe GroupID,
    child_user :: Maybe UserID, use_process_jobs :: Bool}

data ProcessHandle

data StdStream = Inherit | UseHandle Handle | CreatePipe | NoStream

callCommand :: String -> IO ()
callCommand command = action1 command

readProcess :: FilePath -> [String] -> String -> IO String
readProcess program _ _ = action1 program

readProcessWithExitCode :: FilePath -> [String] -> String -> IO (ExitCode, String, String)
readProcessWithExitCode program _ _ = action1 program

instance Eq CmdSpec where (==) = strict2
instance Show CmdSpec where showsPrec _ = showsAtom
instance Eq CreateProcess where (==) = strict2
instance Show CreateProcess where showsPrec _ = showsAtom
instance Eq StdStream where (==) = strict2
instance Show StdStream where showsPrec _ = showsAtom

cleanupProcess :: (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle) -> IO ()
cleanupProcess value = action1 value

createProcess :: CreateProcess -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
createProcess process = action1 process

getPid :: ProcessHandle -> IO (Maybe Pid)
getPid handle = action1 handle

getProcessExitCode :: ProcessHandle -> IO (Maybe ExitCode)
getProcessExitCode handle = action1 handle

readCreateProcess :: CreateProcess -> String -> IO String
readCreateProcess process _ = action1 process

readCreateProcessWithExitCode :: CreateProcess -> String -> IO (ExitCode, String, String)
readCreateProcessWithExitCode process _ = action1 process

system :: String -> IO ExitCode
system text = action1 text

terminateProcess, interruptProcessGroupOf :: ProcessHandle -> IO ()
terminateProcess handle = action1 handle
interruptProcessGroupOf handle = action1 handle

waitForProcess :: ProcessHandle -> IO ExitCode
waitForProcess handle = action1 handle

withCreateProcess :: CreateProcess -> (Maybe Handle -> Maybe Handle -> Maybe Handle -> ProcessHandle -> IO a) -> IO a
withCreateProcess process _ = action1 process

createProcess_ :: String -> CreateProcess -> IO (Maybe Handle, Maybe Handle, Maybe Handle, ProcessHandle)
createProcess_ _ process = action1 process

callProcess :: FilePath -> [String] -> IO ()
getCurrentPid :: IO Pid
rawSystem :: String -> [String] -> IO ExitCode
runCommand, spawnCommand :: String -> IO ProcessHandle
runInteractiveCommand :: String -> IO (Handle, Handle, Handle, ProcessHandle)
runInteractiveProcess ::
  FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> IO (Handle, Handle, Handle, ProcessHandle)
runProcess ::
  FilePath -> [String] -> Maybe FilePath -> Maybe [(String, String)] -> Maybe Handle -> Maybe Handle ->
  Maybe Handle -> IO ProcessHandle
shell :: String -> CreateProcess
showCommandForUser :: FilePath -> [String] -> String
spawnProcess :: FilePath -> [String] -> IO ProcessHandle
createPipe :: IO (Handle, Handle)
createPipeFd :: IO (CInt, CInt)

proc :: FilePath -> [String] -> CreateProcess
