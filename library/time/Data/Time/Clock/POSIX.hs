module Data.Time.Clock.POSIX (module Data.Time.Clock.POSIX, getCurrentTime) where

import Base
import Data.Time.Clock (NominalDiffTime, UTCTime, getCurrentTime)
import Data.Time.Clock.System (SystemTime)

type POSIXTime = NominalDiffTime

systemToPOSIXTime :: SystemTime -> POSIXTime
systemToPOSIXTime = strict1

utcTimeToPOSIXSeconds :: UTCTime -> POSIXTime
utcTimeToPOSIXSeconds = strict1

posixDayLength :: NominalDiffTime
getPOSIXTime :: IO POSIXTime
posixSecondsToUTCTime :: POSIXTime -> UTCTime
