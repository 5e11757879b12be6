module Foreign.Marshal.Error where

import Base
import Foreign.Ptr (Ptr)

throwIf :: (a -> Bool) -> (a -> String) -> IO a -> IO a
throwIf _ _ run = action1 run

throwIfNull :: String -> IO (Ptr a) -> IO (Ptr a)
throwIfNull _ run = action1 run

throwIf_ :: (a -> Bool) -> (a -> String) -> IO a -> IO ()
throwIf_ _ _ run = action1 run

throwIfNeg :: (Ord a, Num a) => (a -> String) -> IO a -> IO a
throwIfNeg_ :: (Ord a, Num a) => (a -> String) -> IO a -> IO ()

void :: IO a -> IO ()
void run = action1 run
