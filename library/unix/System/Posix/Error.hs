module System.Posix.Error
  ( module System.Posix.Error, throwErrnoPath, throwErrnoPathIf, throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_,
    throwErrnoPathIfNull, throwErrnoPathIf_
  )
where

import Base
import Foreign.C.Error (throwErrnoPath, throwErrnoPathIf, throwErrnoPathIfMinus1, throwErrnoPathIfMinus1_,
    throwErrnoPathIfNull, throwErrnoPathIf_)
import Foreign.Ptr (Ptr)

throwErrnoPathIfMinus1Retry_ :: (Eq a, Num a) => String -> FilePath -> IO a -> IO ()
throwErrnoPathIfMinus1Retry_ _ _ run = action1 run

throwErrnoPathIfNullRetry :: String -> FilePath -> IO (Ptr a) -> IO (Ptr a)
throwErrnoPathIfNullRetry _ _ run = action1 run

throwErrnoPathIfRetry :: (a -> Bool) -> String -> FilePath -> IO a -> IO a
throwErrnoPathIfRetry _ _ _ run = action1 run

throwErrnoPathIfMinus1Retry :: (Eq a, Num a) => String -> FilePath -> IO a -> IO a
