module Data.Time.Clock.TAI where

import Base
import Control.DeepSeq (NFData (..))
import Data.Time.Calendar (Day)
import Data.Time.Clock (DiffTime, UTCTime)

data AbsoluteTime

type LeapSecondMap = Day -> Maybe Int

instance Eq AbsoluteTime where (==) = strict2
instance Ord AbsoluteTime where compare = strict2
instance NFData AbsoluteTime where rnf = strict1

addAbsoluteTime :: DiffTime -> AbsoluteTime -> AbsoluteTime
addAbsoluteTime = strict2

diffAbsoluteTime :: AbsoluteTime -> AbsoluteTime -> DiffTime
diffAbsoluteTime = strict2

taiNominalDayStart :: Day -> AbsoluteTime
taiNominalDayStart = strict1

taiToUTCTime :: LeapSecondMap -> AbsoluteTime -> Maybe UTCTime
taiToUTCTime !_ _ = anything

utcDayLength :: LeapSecondMap -> Day -> Maybe DiffTime
utcDayLength !_ _ = anything

utcToTAITime :: LeapSecondMap -> UTCTime -> Maybe AbsoluteTime
utcToTAITime = strict2

taiEpoch :: AbsoluteTime
taiClock :: Maybe (DiffTime, IO AbsoluteTime)
