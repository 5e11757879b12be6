module System.Mem where

import Base
import Data.Int (Int64)

performGC, performMajorGC, performMinorGC, enableAllocationLimit, disableAllocationLimit :: IO ()
getAllocationCounter :: IO Int64
setAllocationCounter :: Int64 -> IO ()
