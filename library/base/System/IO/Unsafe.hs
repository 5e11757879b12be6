module System.IO.Unsafe where

import Base

unsafePerformIO :: IO a -> a
unsafePerformIO = strict1

unsafeInterleaveIO :: IO a -> IO a
