module System.CPUTime where

import Base

getCPUTime :: IO Integer
cpuTimePrecision :: Integer
