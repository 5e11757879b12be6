{-# LANGUAGE CPP #-}
module Data.Time
  ( module Data.Time.Calendar, module Data.Time.Clock, module Data.Time.Format, module Data.Time.LocalTime,
#if __GLASGOW_HASKELL__ > 900
    parseTimeMultipleM,
#endif
  )
where

import Base
import Data.Time.Calendar
import Data.Time.Clock
import Data.Time.Format
import Data.Time.LocalTime

parseTimeMultipleM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> [(String, String)] -> m t
