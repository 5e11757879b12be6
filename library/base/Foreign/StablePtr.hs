module Foreign.StablePtr where

import Base
import Foreign.Ptr (Ptr)

data StablePtr a

instance Eq (StablePtr a) where (==) = strict2

castPtrToStablePtr :: Ptr () -> StablePtr a
castPtrToStablePtr = strict1

castStablePtrToPtr :: StablePtr a -> Ptr ()
castStablePtrToPtr = strict1

deRefStablePtr :: StablePtr a -> IO a
deRefStablePtr pointer = action1 pointer

freeStablePtr :: StablePtr a -> IO ()
freeStablePtr pointer = action1 pointer

newStablePtr :: a -> IO (StablePtr a)
