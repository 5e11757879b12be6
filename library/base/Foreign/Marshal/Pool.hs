module Foreign.Marshal.Pool where

import Base
import Foreign.Ptr (Ptr)
import Foreign.Storable (Storable)

data Pool

freePool :: Pool -> IO ()
freePool pool = action1 pool

pooledMallocArray, pooledMallocArray0 :: Storable a => Pool -> Int -> IO (Ptr a)
pooledMallocArray0 _ number = action1 number

pooledMallocBytes :: Pool -> Int -> IO (Ptr a)
pooledMallocBytes _ number = action1 number

pooledNewArray :: Storable a => Pool -> [a] -> IO (Ptr a)
pooledNewArray _ items = action1 items

pooledNewArray0 :: Storable a => Pool -> a -> [a] -> IO (Ptr a)
pooledNewArray0 _ _ items = action1 items

pooledReallocArray, pooledReallocArray0 :: Storable a => Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocArray0 pool _ _ = action1 pool

pooledReallocBytes :: Pool -> Ptr a -> Int -> IO (Ptr a)
pooledReallocBytes pool _ _ = action1 pool

newPool :: IO Pool
pooledMalloc :: Storable a => Pool -> IO (Ptr a)
pooledNew :: Storable a => Pool -> a -> IO (Ptr a)
pooledRealloc :: Storable a => Pool -> Ptr a -> IO (Ptr a)
withPool :: (Pool -> IO b) -> IO b
