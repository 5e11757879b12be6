module System.Posix.Files where

import Base
import Data.Time.Clock.POSIX (POSIXTime)
import System.Posix.Types (DeviceID, EpochTime, Fd, FileID, FileMode, FileOffset, GroupID, Limit, LinkCount, UserID)

data FileStatus

data PathVar
  = FileSizeBits | LinkLimit | InputLineLimit | InputQueueLimit | FileNameLimit | PathNameLimit | PipeBufferLimit
  | SymbolicLinkLimit | SetOwnerAndGroupIsRestricted | FileNamesAreNotTruncated | VDisableChar | AsyncIOAvailable
  | PrioIOAvailable | SyncIOAvailable

accessTime, modificationTime, statusChangeTime :: FileStatus -> EpochTime
accessTime = strict1
modificationTime = strict1
statusChangeTime = strict1

accessTimeHiRes, modificationTimeHiRes, statusChangeTimeHiRes :: FileStatus -> POSIXTime
accessTimeHiRes = strict1
modificationTimeHiRes = strict1
statusChangeTimeHiRes = strict1

deviceID, specialDeviceID :: FileStatus -> DeviceID
deviceID = strict1
specialDeviceID = strict1

fileGroup :: FileStatus -> GroupID
fileGroup = strict1

fileID :: FileStatus -> FileID
fileID = strict1

fileMode :: FileStatus -> FileMode
fileMode = strict1

fileOwner :: FileStatus -> UserID
fileOwner = strict1

fileSize :: FileStatus -> FileOffset
fileSize = strict1

getFdPathVar :: Fd -> PathVar -> IO Limit
getFdPathVar fd var = action2 fd var

getFdStatus :: Fd -> IO FileStatus
getFdStatus fd = action1 fd

intersectFileModes, unionFileModes :: FileMode -> FileMode -> FileMode
intersectFileModes = strict2
unionFileModes = strict2

isBlockDevice, isCharacterDevice, isDirectory, isNamedPipe, isRegularFile, isSocket, isSymbolicLink ::
  FileStatus -> Bool
isBlockDevice = strict1
isCharacterDevice = strict1
isDirectory = strict1
isNamedPipe = strict1
isRegularFile = strict1
isSocket = strict1
isSymbolicLink = strict1

linkCount :: FileStatus -> LinkCount
linkCount = strict1

setFdMode :: Fd -> FileMode -> IO ()
setFdMode fd mode = action2 fd mode

setFdOwnerAndGroup :: Fd -> UserID -> GroupID -> IO ()
setFdOwnerAndGroup fd user group = action3 fd user group

setFdSize :: Fd -> FileOffset -> IO ()
setFdSize fd offset = action2 fd offset

setFileCreationMask :: FileMode -> IO FileMode
setFileCreationMask mode = action1 mode

touchFd :: Fd -> IO ()
touchFd fd = action1 fd

createDevice :: FilePath -> FileMode -> DeviceID -> IO ()
createLink, createSymbolicLink, rename :: FilePath -> FilePath -> IO ()
createNamedPipe, setFileMode :: FilePath -> FileMode -> IO ()
fileAccess :: FilePath -> Bool -> Bool -> Bool -> IO Bool
fileExist :: FilePath -> IO Bool
getFileStatus, getSymbolicLinkStatus :: FilePath -> IO FileStatus
getPathVar :: FilePath -> PathVar -> IO Limit
readSymbolicLink :: FilePath -> IO FilePath
removeLink, touchFile, touchSymbolicLink :: FilePath -> IO ()
setFileSize :: FilePath -> FileOffset -> IO ()
setFileTimes :: FilePath -> EpochTime -> EpochTime -> IO ()
setFileTimesHiRes, setSymbolicLinkTimesHiRes :: FilePath -> POSIXTime -> POSIXTime -> IO ()
setOwnerAndGroup, setSymbolicLinkOwnerAndGroup :: FilePath -> UserID -> GroupID -> IO ()
accessModes, blockSpecialMode, characterSpecialMode, directoryMode, fileTypeModes, groupExecuteMode, groupModes,
  groupReadMode, groupWriteMode, namedPipeMode, nullFileMode, otherExecuteMode, otherModes, otherReadMode,
  otherWriteMode, ownerExecuteMode, ownerModes, ownerReadMode, ownerWriteMode, regularFileMode, setGroupIDMode,
  setUserIDMode, socketMode, stdFileMode, symbolicLinkMode :: FileMode
setFdTimesHiRes :: Fd -> POSIXTime -> POSIXTime -> IO ()
