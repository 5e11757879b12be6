module GHC.IO.Exception
  ( module GHC.IO.Exception, IOError, IOException, ExitCode (..), AllocationLimitExceeded (..), ArrayException (..),
    AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..),
    CompactionFailed (..), Deadlock (..), SomeAsyncException (..),
    asyncExceptionFromException, asyncExceptionToException, ioError, userError
  )
where

import Base
import Control.Exception
import System.Exit (ExitCode (..))

data IOErrorType
  = AlreadyExists | NoSuchThing | ResourceBusy | ResourceExhausted | EOF | IllegalOperation | PermissionDenied
  | UserError | UnsatisfiedConstraints | SystemError | ProtocolError | OtherError | InvalidArgument
  | InappropriateType | HardwareFault | UnsupportedOperation | TimeExpired | ResourceVanished | Interrupted

instance Eq IOErrorType where (==) = strict2
instance Show IOErrorType where showsPrec _ = showsAtom

ioException :: IOException -> IO a
ioException _ = abandon

unsupportedOperation :: IOError
