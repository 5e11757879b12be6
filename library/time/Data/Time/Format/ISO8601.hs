module Data.Time.Format.ISO8601 where

import Base
import Data.Time.Calendar (CalendarDiffDays, Day)
import Data.Time.Clock (UTCTime)
import Data.Time.LocalTime (CalendarDiffTime, LocalTime, TimeOfDay, TimeZone, ZonedTime)
import Text.ParserCombinators.ReadP (ReadP)

data Format t

data FormatExtension = ExtendedFormat | BasicFormat

class ISO8601 t where
  iso8601Format :: Format t

formatParseM :: MonadFail m => Format t -> String -> m t
formatParseM !_ _ = anything

formatShow :: Format t -> t -> String
formatShow !_ _ = anything

alternativeDurationDaysFormat :: FormatExtension -> Format CalendarDiffDays
alternativeDurationDaysFormat = strict1

alternativeDurationTimeFormat :: FormatExtension -> Format CalendarDiffTime
alternativeDurationTimeFormat = strict1

calendarFormat, ordinalDateFormat, weekDateFormat :: FormatExtension -> Format Day
calendarFormat = strict1
ordinalDateFormat = strict1
weekDateFormat = strict1

dayAndTimeFormat :: Format Day -> Format time -> Format (Day, time)
dayAndTimeFormat = strict2

expandedCalendarFormat, expandedOrdinalDateFormat, expandedWeekDateFormat :: Int -> FormatExtension -> Format Day
expandedCalendarFormat _ = strict1
expandedOrdinalDateFormat _ = strict1
expandedWeekDateFormat _ = strict1

expandedYearWeekFormat :: Int -> FormatExtension -> Format (Integer, Int)
expandedYearWeekFormat _ = strict1

hourMinuteFormat, timeOfDayFormat :: FormatExtension -> Format TimeOfDay
hourMinuteFormat = strict1
timeOfDayFormat = strict1

intervalFormat :: Format a -> Format b -> Format (a, b)
intervalFormat = strict2

localTimeFormat :: Format Day -> Format TimeOfDay -> Format LocalTime
localTimeFormat = strict2

recurringIntervalFormat :: Format a -> Format b -> Format (Int, a, b)
recurringIntervalFormat = strict2

timeAndOffsetFormat :: Format t -> FormatExtension -> Format (t, TimeZone)
timeAndOffsetFormat = strict2

timeOfDayAndOffsetFormat :: FormatExtension -> Format (TimeOfDay, TimeZone)
timeOfDayAndOffsetFormat = strict1

timeOffsetFormat :: FormatExtension -> Format TimeZone
timeOffsetFormat = strict1

utcTimeFormat :: Format Day -> Format TimeOfDay -> Format UTCTime
utcTimeFormat = strict2

withTimeDesignator, withUTCDesignator :: Format t -> Format t
withTimeDesignator = strict1
withUTCDesignator = strict1

yearWeekFormat :: FormatExtension -> Format (Integer, Int)
yearWeekFormat = strict1

zonedTimeFormat :: Format Day -> Format TimeOfDay -> FormatExtension -> Format ZonedTime
zonedTimeFormat = strict3

centuryFormat, yearFormat :: Format Integer
durationDaysFormat :: Format CalendarDiffDays
durationTimeFormat :: Format CalendarDiffTime
expandedCenturyFormat, expandedYearFormat :: Int -> Format Integer
expandedYearMonthFormat :: Int -> Format (Integer, Int)
formatReadPExtension :: (FormatExtension -> Format t) -> ReadP t
hourFormat :: Format TimeOfDay
iso8601ParseM :: (MonadFail m, ISO8601 t) => String -> m t
iso8601Show :: ISO8601 t => t -> String
parseFormatExtension :: MonadFail m => (FormatExtension -> Format t) -> String -> m t
yearMonthFormat :: Format (Integer, Int)
