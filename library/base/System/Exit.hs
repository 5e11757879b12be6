module System.Exit where

import Base

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

exitWith :: ExitCode -> IO a
exitFailure, exitSuccess :: IO a
die :: String -> IO a
