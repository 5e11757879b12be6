module System.Posix.Directory where

import Base
import System.Posix.Types (Fd, FileMode)

data DirStream

data DirStreamOffset

changeWorkingDirectoryFd :: Fd -> IO ()
changeWorkingDirectoryFd fd = action1 fd

closeDirStream, rewindDirStream :: DirStream -> IO ()
closeDirStream stream = action1 stream
rewindDirStream stream = action1 stream

seekDirStream :: DirStream -> DirStreamOffset -> IO ()
seekDirStream stream offset = action2 stream offset

tellDirStream :: DirStream -> IO DirStreamOffset
tellDirStream stream = action1 stream

changeWorkingDirectory, removeDirectory :: FilePath -> IO ()
createDirectory :: FilePath -> FileMode -> IO ()
getWorkingDirectory :: IO FilePath
openDirStream :: FilePath -> IO DirStream
readDirStream :: DirStream -> IO FilePath
