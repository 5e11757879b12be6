module Data.Time.Calendar.OrdinalDate (module Data.Time.Calendar.OrdinalDate, isLeapYear) where

import Base
import Data.Time.Calendar (Day, isLeapYear)

fromMondayStartWeek, fromSundayStartWeek :: Integer -> Int -> Int -> Day
fromMondayStartWeek = strict3
fromSundayStartWeek = strict3

fromMondayStartWeekValid, fromSundayStartWeekValid :: Integer -> Int -> Int -> Maybe Day
fromMondayStartWeekValid _ _ = strict1
fromSundayStartWeekValid _ _ = strict1

fromOrdinalDate :: Integer -> Int -> Day
fromOrdinalDate = strict2

fromOrdinalDateValid :: Integer -> Int -> Maybe Day
fromOrdinalDateValid _ = strict1

mondayStartWeek, sundayStartWeek :: Day -> (Int, Int)
showOrdinalDate :: Day -> String
toOrdinalDate :: Day -> (Integer, Int)
