module Data.Time.Clock
  ( DiffTime, NominalDiffTime, UTCTime (..), UniversalTime (..), addUTCTime, diffTimeToPicoseconds, diffUTCTime,
    getCurrentTime, getTime_resolution, nominalDay, nominalDiffTimeToSeconds, picosecondsToDiffTime,
    secondsToDiffTime, secondsToNominalDiffTime
  )
where

import Base
import Control.DeepSeq (NFData (..))
import Data.Fixed (Pico)
import Data.Time.Calendar (Day)

newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}

data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
  deriving (Eq, Ord)

newtype DiffTime = DiffTime Double
  deriving newtype (Eq, Ord, Num, Real, Fractional)

instance RealFrac DiffTime where properFraction = anything

newtype NominalDiffTime = NominalDiffTime Double
  deriving newtype (Eq, Ord, Num, Real, Fractional)

instance RealFrac NominalDiffTime where
  properFraction = anything
  truncate = anything
  round = anything
  ceiling = anything
  floor = anything

instance Show DiffTime where showsPrec _ = showsAtom
instance NFData DiffTime where rnf = strict1
instance Show NominalDiffTime where showsPrec _ = showsAtom
instance NFData NominalDiffTime where rnf = strict1
instance Show UTCTime where showsPrec _ = showsAtom
instance NFData UTCTime where rnf = strict1
instance Eq UniversalTime where (==) = strict2
instance Ord UniversalTime where compare = strict2
instance NFData UniversalTime where rnf = strict1

diffTimeToPicoseconds :: DiffTime -> Integer
diffTimeToPicoseconds = strict1

picosecondsToDiffTime, secondsToDiffTime :: Integer -> DiffTime
picosecondsToDiffTime = strict1
secondsToDiffTime = strict1

nominalDiffTimeToSeconds :: NominalDiffTime -> Pico
nominalDiffTimeToSeconds = strict1

secondsToNominalDiffTime :: Pico -> NominalDiffTime
secondsToNominalDiffTime = strict1

diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
diffUTCTime = strict2

nominalDay :: NominalDiffTime
getTime_resolution :: DiffTime
addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
getCurrentTime :: IO UTCTime
