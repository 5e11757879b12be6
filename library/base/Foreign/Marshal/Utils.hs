module Foreign.Marshal.Utils where

import Base
import Data.Word (Word8)
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with _ use = anything `bindIO` use

fromBool :: Num a => Bool -> a
fromBool condition = if condition then 1 else 0

toBool :: (Eq a, Num a) => a -> Bool
toBool number = number /= 0

copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
copyBytes pointer pointer' number = action3 pointer pointer' number
moveBytes pointer pointer' number = action3 pointer pointer' number

fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fillBytes pointer word number = action3 pointer word number

maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew _ given = action1 given

maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek _ pointer = action1 pointer

maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith _ !_ _ = anything

withMany :: (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
withMany _ !_ _ = anything

new :: Storable a => a -> IO (Ptr a)
