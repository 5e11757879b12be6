module System.Posix.Temp where

import Base
import System.IO (Handle)

mkdtemp :: String -> IO FilePath
mkstemp :: String -> IO (FilePath, Handle)
mkstemps :: String -> String -> IO (FilePath, Handle)
