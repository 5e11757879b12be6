module System.Posix.Time where

import Base
import System.Posix.Types (EpochTime)

epochTime :: IO EpochTime
