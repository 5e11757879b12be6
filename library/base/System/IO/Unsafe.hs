module System.IO.Unsafe where

import Base

unsafePerformIO, unsafeDupablePerformIO :: IO a -> a
unsafePerformIO action = perform action
unsafeDupablePerformIO action = perform action

unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = returnIO (perform action)

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO step = whenRun (step anything)
