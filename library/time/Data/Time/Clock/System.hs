module Data.Time.Clock.System where

import Base
import Control.DeepSeq (NFData (..))
import Data.Int (Int64)
import Data.Time.Calendar (Day)
import Data.Time.Clock (UTCTime)
import Data.Time.Clock.TAI (AbsoluteTime)
import Data.Word (Word32)

data SystemTime = MkSystemTime {systemSeconds :: !Int64, systemNanoseconds :: !Word32}

instance Eq SystemTime where (==) = strict2
instance Ord SystemTime where compare = strict2
instance Show SystemTime where showsPrec _ = showsAtom
instance NFData SystemTime where rnf = strict1

systemToTAITime :: SystemTime -> AbsoluteTime
systemToTAITime = strict1

systemToUTCTime :: SystemTime -> UTCTime
systemToUTCTime = strict1

truncateSystemTimeLeapSecond :: SystemTime -> SystemTime
truncateSystemTimeLeapSecond = strict1

utcToSystemTime :: UTCTime -> SystemTime
utcToSystemTime = strict1

getSystemTime :: IO SystemTime
systemEpochDay :: Day
