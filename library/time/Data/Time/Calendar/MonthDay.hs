module Data.Time.Calendar.MonthDay where

import Base

dayOfYearToMonthAndDay :: Bool -> Int -> (Int, Int)
dayOfYearToMonthAndDay _ = strict1

monthAndDayToDayOfYear :: Bool -> Int -> Int -> Int
monthAndDayToDayOfYear _ !_ !_ = anything

monthAndDayToDayOfYearValid :: Bool -> Int -> Int -> Maybe Int
monthAndDayToDayOfYearValid _ !_ _ = anything

monthLength :: Bool -> Int -> Int
monthLength _ = strict1
