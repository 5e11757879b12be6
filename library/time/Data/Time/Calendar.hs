{-# LANGUAGE CPP #-}
module Data.Time.Calendar
  ( CalendarDiffDays (..), Day (..), DayOfWeek (..), addDays, addGregorianDurationClip,
    addGregorianDurationRollOver, addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip,
    addGregorianYearsRollOver, calendarDay, calendarMonth, calendarWeek, calendarYear, dayOfWeek, diffDays,
    diffGregorianDurationClip, diffGregorianDurationRollOver, fromGregorian, fromGregorianValid,
    gregorianMonthLength, isLeapYear, scaleCalendarDiffDays, showGregorian, toGregorian,
#if __GLASGOW_HASKELL__ > 900
    dayOfWeekDiff, firstDayOfWeekOnAfter, weekAllDays, weekFirstDay, weekLastDay,
#endif
  )
where

import Base
import Control.DeepSeq (NFData (..))

data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}

data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Show, Read)

newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
  deriving newtype (Eq, Ord)

instance Enum Day where
  succ = strict1
  pred = strict1
  toEnum = strict1
  fromEnum = strict1
  enumFrom = anything
  enumFromThen = anything
  enumFromTo = strict2
  enumFromThenTo = strict3

instance Eq CalendarDiffDays where (==) = strict2
instance Show CalendarDiffDays where showsPrec _ = showsAtom

instance Monoid CalendarDiffDays where
  mempty = anything
  mconcat = anything

instance Semigroup CalendarDiffDays where (<>) = strict2
instance NFData Day where rnf = strict1

scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
scaleCalendarDiffDays _ = strict1

addDays, addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip, addGregorianYearsRollOver ::
  Integer -> Day -> Day
addDays = strict2

diffDays :: Day -> Day -> Integer
diffDays = strict2

addGregorianDurationClip, addGregorianDurationRollOver :: CalendarDiffDays -> Day -> Day
addGregorianDurationClip !_ _ = anything
addGregorianDurationRollOver !_ _ = anything

fromGregorian :: Integer -> Int -> Int -> Day
fromGregorian = strict3

fromGregorianValid :: Integer -> Int -> Int -> Maybe Day
fromGregorianValid _ !_ _ = anything

isLeapYear :: Integer -> Bool
isLeapYear = strict1

dayOfWeek :: Day -> DayOfWeek
dayOfWeek = strict1

calendarDay, calendarMonth, calendarWeek, calendarYear :: CalendarDiffDays
diffGregorianDurationClip, diffGregorianDurationRollOver :: Day -> Day -> CalendarDiffDays
gregorianMonthLength :: Integer -> Int -> Int
showGregorian :: Day -> String
toGregorian :: Day -> (Integer, Int, Int)

firstDayOfWeekOnAfter, weekFirstDay, weekLastDay :: DayOfWeek -> Day -> Day
firstDayOfWeekOnAfter _ = strict1
weekFirstDay _ = strict1
weekLastDay _ = strict1

weekAllDays :: DayOfWeek -> Day -> [Day]
weekAllDays _ = strict1

dayOfWeekDiff :: DayOfWeek -> DayOfWeek -> Int
