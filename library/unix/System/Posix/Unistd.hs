module System.Posix.Unistd where

import Base
import System.Posix.Types (Fd)

data SysVar
  = ArgumentLimit | ChildLimit | ClockTick | GroupLimit | OpenFileLimit | PosixVersion | HasSavedIDs | HasJobControl

data SystemID =
  SystemID {systemName :: String, nodeName :: String, release :: String, version :: String, machine :: String}

fileSynchronise, fileSynchroniseDataOnly :: Fd -> IO ()
fileSynchronise fd = action1 fd
fileSynchroniseDataOnly fd = action1 fd

getSysVar :: SysVar -> IO Integer
getSysVar var = action1 var

nanosleep :: Integer -> IO ()
nanosleep integer = action1 integer

sleep :: Int -> IO Int
sleep number = action1 number

usleep :: Int -> IO ()
usleep number = action1 number

getSystemID :: IO SystemID
