module Data.Time.Calendar.Easter where

import Base
import Data.Time.Calendar (Day)

gregorianEaster, gregorianPaschalMoon, orthodoxEaster, orthodoxPaschalMoon :: Integer -> Day
gregorianEaster = strict1
gregorianPaschalMoon = strict1
orthodoxEaster = strict1
orthodoxPaschalMoon = strict1

sundayAfter :: Day -> Day
sundayAfter = strict1
