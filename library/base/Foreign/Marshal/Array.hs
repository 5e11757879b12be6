module Foreign.Marshal.Array where

import Base
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

allocaArray :: Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count use = action1 count `bindIO` use

withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray items use = whenRun (strictSpine items) `bindIO` use

withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen items use = whenRun (strictSpine items) `bindIO` use anything

callocArray, callocArray0, mallocArray, mallocArray0 :: Storable a => Int -> IO (Ptr a)
callocArray0 number = action1 number
mallocArray0 number = action1 number

newArray :: Storable a => [a] -> IO (Ptr a)
newArray items = action1 items

newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 _ items = action1 items

peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray number _ = action1 number

pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray _ items = action1 items

pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 _ _ items = action1 items

advancePtr :: Storable a => Ptr a -> Int -> Ptr a
allocaArray0 :: Storable a => Int -> (Ptr a -> IO b) -> IO b
copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
