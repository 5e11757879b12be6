module System.IO.Error (module System.IO.Error, IOError, IOErrorType, ioError, userError) where

import Base
import GHC.IO.Exception (IOErrorType)
import System.IO (Handle)

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError action handler = action `orIO` handler anything

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = attempt action

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError _ action = whenRun action

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError

annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError !_ _ _ _ = anything

alreadyExistsErrorType, alreadyInUseErrorType, doesNotExistErrorType, eofErrorType, fullErrorType,
  illegalOperationErrorType, permissionErrorType, resourceVanishedErrorType, userErrorType :: IOErrorType

isAlreadyExistsError, isAlreadyInUseError, isDoesNotExistError, isEOFError, isFullError,
  isIllegalOperation, isPermissionError, isResourceVanishedError, isUserError :: IOError -> Bool
isAlreadyExistsError = strict1
isAlreadyInUseError = strict1
isDoesNotExistError = strict1
isEOFError = strict1
isFullError = strict1
isIllegalOperation = strict1
isPermissionError = strict1
isResourceVanishedError = strict1
isUserError = strict1

isAlreadyExistsErrorType, isAlreadyInUseErrorType, isDoesNotExistErrorType, isEOFErrorType, isFullErrorType,
  isIllegalOperationErrorType, isPermissionErrorType, isResourceVanishedErrorType, isUserErrorType
    :: IOErrorType -> Bool
isAlreadyExistsErrorType = strict1
isAlreadyInUseErrorType = strict1
isDoesNotExistErrorType = strict1
isEOFErrorType = strict1
isFullErrorType = strict1
isIllegalOperationErrorType = strict1
isPermissionErrorType = strict1
isResourceVanishedErrorType = strict1
isUserErrorType = strict1

ioeGetErrorString, ioeGetLocation :: IOError -> String
ioeGetErrorString = strict1
ioeGetLocation = strict1

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = strict1

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = strict1

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = strict1

ioeSetErrorString, ioeSetLocation :: IOError -> String -> IOError
ioeSetErrorString !_ _ = anything
ioeSetLocation !_ _ = anything

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType !_ _ = anything

ioeSetFileName :: IOError -> FilePath -> IOError
ioeSetFileName !_ _ = anything

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle !_ _ = anything
