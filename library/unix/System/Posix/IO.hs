module System.Posix.IO where

import Base
import Data.Word (Word8)
import Foreign.Ptr (Ptr)
import System.IO (Handle, SeekMode)
import System.Posix.Types (ByteCount, Fd, FileMode, FileOffset, ProcessID)

type FileLock = (LockRequest, SeekMode, FileOffset, FileOffset)

data FdOption = AppendOnWrite | CloseOnExec | NonBlockingRead | SynchronousWrites

data LockRequest = ReadLock | WriteLock | Unlock

data OpenFileFlags

data OpenMode = ReadOnly | WriteOnly | ReadWrite

closeFd :: Fd -> IO ()
closeFd fd = action1 fd

dup :: Fd -> IO Fd
dup fd = action1 fd

dupTo :: Fd -> Fd -> IO Fd
dupTo fd fd' = action2 fd fd'

fdReadBuf, fdWriteBuf :: Fd -> Ptr Word8 -> ByteCount -> IO ByteCount
fdReadBuf _ _ count = action1 count
fdWriteBuf fd pointer count = action3 fd pointer count

fdToHandle :: Fd -> IO Handle
fdToHandle fd = action1 fd

handleToFd :: Handle -> IO Fd
handleToFd handle = action1 handle

queryFdOption :: Fd -> FdOption -> IO Bool
queryFdOption fd option = action2 fd option

setFdOption :: Fd -> FdOption -> Bool -> IO ()
setFdOption fd option _ = action2 fd option

createFile :: FilePath -> FileMode -> IO Fd
createPipe :: IO (Fd, Fd)
defaultFileFlags :: OpenFileFlags
stdError, stdInput, stdOutput :: Fd

fdSeek :: Fd -> SeekMode -> FileOffset -> IO FileOffset
fdSeek fd mode offset = action3 fd mode offset

getLock :: Fd -> FileLock -> IO (Maybe (ProcessID, FileLock))
getLock fd lock = action2 fd lock

setLock, waitToSetLock :: Fd -> FileLock -> IO ()
setLock fd lock = action2 fd lock
waitToSetLock fd lock = action2 fd lock
