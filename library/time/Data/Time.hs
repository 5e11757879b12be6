module Data.Time
  ( module Data.Time.LocalTime, module Data.Time.Calendar, module Data.Time.Format, module Data.Time.Clock
  )
where

import Data.Time.Calendar
import Data.Time.Clock
import Data.Time.Format
import Data.Time.LocalTime
