module System.Timeout where

import Base

data Timeout

timeout :: Int -> IO a -> IO (Maybe a)
timeout limit action = action1 limit `thenIO` (fmap Just action `orIO` returnIO Nothing)
