module Foreign.Marshal.Alloc where

import Base
import Foreign.Ptr (FunPtr, Ptr)
import Foreign.Storable (Storable)

alloca :: Storable a => (Ptr a -> IO b) -> IO b
alloca use = anything `bindIO` use

allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size use = action1 size `bindIO` use

allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size boundary use = action2 size boundary `bindIO` use

callocBytes, mallocBytes :: Int -> IO (Ptr a)
callocBytes number = action1 number
mallocBytes number = action1 number

free :: Ptr a -> IO ()
free pointer = action1 pointer

realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc pointer = action1 pointer

reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes pointer number = action2 pointer number

calloc, malloc :: Storable a => IO (Ptr a)
finalizerFree :: FunPtr (Ptr a -> IO ())
