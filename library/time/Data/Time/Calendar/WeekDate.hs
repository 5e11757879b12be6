module Data.Time.Calendar.WeekDate where

import Base
import Data.Time.Calendar (Day)

fromWeekDate :: Integer -> Int -> Int -> Day

fromWeekDateValid :: Integer -> Int -> Int -> Maybe Day
fromWeekDateValid _ _ = strict1

showWeekDate :: Day -> String
toWeekDate :: Day -> (Integer, Int, Int)
