module System.Exit where

import Base
import Control.Exception (Exception)

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

exitWith :: ExitCode -> IO a
exitWith _ = abandon

exitFailure, exitSuccess :: IO a
exitFailure = abandon
exitSuccess = abandon

die :: String -> IO a
die _ = abandon
