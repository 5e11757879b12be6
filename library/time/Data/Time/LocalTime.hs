{-# LANGUAGE CPP #-}
module Data.Time.LocalTime
  ( CalendarDiffTime (..), LocalTime (..), TimeOfDay (..), TimeZone (..), ZonedTime (..), addLocalTime,
    calendarTimeDays, calendarTimeTime, dayFractionToTimeOfDay, daysAndTimeOfDayToTime, diffLocalTime,
    getCurrentTimeZone, getTimeZone, getZonedTime, hoursToTimeZone, localTimeToUT1, localTimeToUTC,
    localToUTCTimeOfDay, makeTimeOfDayValid, midday, midnight, minutesToTimeZone, scaleCalendarDiffTime,
    timeOfDayToDayFraction, timeOfDayToTime, timeToDaysAndTimeOfDay, timeToTimeOfDay, timeZoneOffsetString,
    timeZoneOffsetString', ut1ToLocalTime, utc, utcToLocalTime, utcToLocalTimeOfDay, utcToLocalZonedTime,
    utcToZonedTime, zonedTimeToUTC,
#if __GLASGOW_HASKELL__ > 900
    pastMidnight, sinceMidnight,
#endif
  )
where

import Base
import Control.DeepSeq (NFData (..))
import Data.Fixed (Pico)
import Data.Time.Calendar (CalendarDiffDays, Day)
import Data.Time.Clock (DiffTime, NominalDiffTime, UTCTime, UniversalTime)

data CalendarDiffTime = CalendarDiffTime {ctMonths :: Integer, ctTime :: NominalDiffTime}

data TimeZone = TimeZone {timeZoneMinutes :: Int, timeZoneSummerOnly :: Bool, timeZoneName :: String}

data ZonedTime = ZonedTime {zonedTimeToLocalTime :: LocalTime, zonedTimeZone :: TimeZone}

data TimeOfDay = TimeOfDay {todHour :: Int, todMin :: Int, todSec :: Pico}
  deriving (Eq, Ord)

data LocalTime = LocalTime {localDay :: Day, localTimeOfDay :: TimeOfDay}
  deriving (Eq, Ord)

instance Eq CalendarDiffTime where (==) = strict2
instance Show CalendarDiffTime where showsPrec _ = showsAtom

instance Monoid CalendarDiffTime where
  mempty = anything
  mconcat = anything

instance Semigroup CalendarDiffTime where (<>) = strict2
instance Show LocalTime where showsPrec _ = showsAtom
instance NFData LocalTime where rnf = strict1
instance Show TimeOfDay where showsPrec _ = showsAtom
instance NFData TimeOfDay where rnf = strict1
instance Eq TimeZone where (==) = strict2
instance Ord TimeZone where compare = strict2
instance Show TimeZone where showsPrec _ = showsAtom
instance NFData TimeZone where rnf = strict1
instance Show ZonedTime where showsPrec _ = showsAtom
instance NFData ZonedTime where rnf = strict1

calendarTimeDays :: CalendarDiffDays -> CalendarDiffTime
calendarTimeDays = strict1

scaleCalendarDiffTime :: Integer -> CalendarDiffTime -> CalendarDiffTime
scaleCalendarDiffTime _ = strict1

diffLocalTime :: LocalTime -> LocalTime -> NominalDiffTime
diffLocalTime = strict2

localTimeToUT1 :: Rational -> LocalTime -> UniversalTime
localTimeToUT1 = strict2

localTimeToUTC :: TimeZone -> LocalTime -> UTCTime
localTimeToUTC _ = strict1

utcToLocalTime :: TimeZone -> UTCTime -> LocalTime
utcToLocalTime _ = strict1

dayFractionToTimeOfDay :: Rational -> TimeOfDay
dayFractionToTimeOfDay = strict1

daysAndTimeOfDayToTime :: Integer -> TimeOfDay -> NominalDiffTime
daysAndTimeOfDayToTime = strict2

localToUTCTimeOfDay, utcToLocalTimeOfDay :: TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
localToUTCTimeOfDay _ = strict1
utcToLocalTimeOfDay _ = strict1

makeTimeOfDayValid :: Int -> Int -> Pico -> Maybe TimeOfDay
makeTimeOfDayValid !_ _ _ = anything

timeOfDayToDayFraction :: TimeOfDay -> Rational
timeOfDayToDayFraction = strict1

timeOfDayToTime :: TimeOfDay -> DiffTime
timeOfDayToTime = strict1

timeToTimeOfDay :: DiffTime -> TimeOfDay
timeToTimeOfDay = strict1

getTimeZone :: UTCTime -> IO TimeZone
getTimeZone time = action1 time

timeZoneOffsetString :: TimeZone -> String
timeZoneOffsetString = strict1

timeZoneOffsetString' :: Maybe Char -> TimeZone -> String
timeZoneOffsetString' = strict2

utcToLocalZonedTime :: UTCTime -> IO ZonedTime
utcToLocalZonedTime time = action1 time

zonedTimeToUTC :: ZonedTime -> UTCTime
zonedTimeToUTC = strict1

calendarTimeTime :: NominalDiffTime -> CalendarDiffTime
addLocalTime :: NominalDiffTime -> LocalTime -> LocalTime
ut1ToLocalTime :: Rational -> UniversalTime -> LocalTime
midday, midnight :: TimeOfDay
timeToDaysAndTimeOfDay :: NominalDiffTime -> (Integer, TimeOfDay)
getCurrentTimeZone :: IO TimeZone
hoursToTimeZone, minutesToTimeZone :: Int -> TimeZone
utc :: TimeZone
getZonedTime :: IO ZonedTime
utcToZonedTime :: TimeZone -> UTCTime -> ZonedTime

pastMidnight :: DiffTime -> TimeOfDay
pastMidnight = strict1

sinceMidnight :: TimeOfDay -> DiffTime
sinceMidnight = strict1
