module Data.Time.Calendar.Julian where

import Base
import Data.Time.Calendar (CalendarDiffDays, Day)

addJulianDurationClip, addJulianDurationRollOver :: CalendarDiffDays -> Day -> Day
addJulianDurationClip !_ _ = anything
addJulianDurationRollOver !_ _ = anything

fromJulian :: Integer -> Int -> Int -> Day
fromJulian = strict3

fromJulianValid :: Integer -> Int -> Int -> Maybe Day
fromJulianValid _ !_ _ = anything

fromJulianYearAndDay :: Integer -> Int -> Day
fromJulianYearAndDay = strict2

fromJulianYearAndDayValid :: Integer -> Int -> Maybe Day
fromJulianYearAndDayValid _ = strict1

isJulianLeapYear :: Integer -> Bool
isJulianLeapYear = strict1

addJulianMonthsClip, addJulianMonthsRollOver, addJulianYearsClip, addJulianYearsRollOver :: Integer -> Day -> Day
diffJulianDurationClip, diffJulianDurationRollOver :: Day -> Day -> CalendarDiffDays
julianMonthLength :: Integer -> Int -> Int
showJulian, showJulianYearAndDay :: Day -> String
toJulian :: Day -> (Integer, Int, Int)
toJulianYearAndDay :: Day -> (Integer, Int)
