module Foreign.ForeignPtr where

import Base
import Foreign.Ptr (FunPtr, Ptr)
import Foreign.Storable (Storable)

type FinalizerEnvPtr env a = FunPtr (Ptr env -> Ptr a -> IO ())

type FinalizerPtr a = FunPtr (Ptr a -> IO ())

data ForeignPtr a

withForeignPtr :: ForeignPtr a -> (Ptr a -> IO b) -> IO b
withForeignPtr pointer use = action1 pointer `bindIO` use

instance Eq (ForeignPtr a) where (==) = strict2
instance Ord (ForeignPtr a) where compare = strict2
instance Show (ForeignPtr a) where showsPrec _ = showsAtom

mallocForeignPtrArray, mallocForeignPtrArray0 :: Storable a => Int -> IO (ForeignPtr a)

newForeignPtr :: FinalizerPtr a -> Ptr a -> IO (ForeignPtr a)
newForeignPtr pointer pointer' = action2 pointer pointer'

newForeignPtrEnv :: FinalizerEnvPtr env a -> Ptr env -> Ptr a -> IO (ForeignPtr a)
newForeignPtrEnv pointer pointer' pointer'' = action3 pointer pointer' pointer''

addForeignPtrFinalizer :: FinalizerPtr a -> ForeignPtr a -> IO ()
addForeignPtrFinalizer pointer pointer' = action2 pointer pointer'

addForeignPtrFinalizerEnv :: FinalizerEnvPtr env a -> Ptr env -> ForeignPtr a -> IO ()
addForeignPtrFinalizerEnv pointer pointer' pointer'' = action3 pointer pointer' pointer''

castForeignPtr :: ForeignPtr a -> ForeignPtr b
castForeignPtr = strict1

finalizeForeignPtr, touchForeignPtr :: ForeignPtr a -> IO ()
finalizeForeignPtr pointer = action1 pointer
touchForeignPtr pointer = action1 pointer

mallocForeignPtrBytes :: Int -> IO (ForeignPtr a)
mallocForeignPtrBytes number = action1 number

newForeignPtr_ :: Ptr a -> IO (ForeignPtr a)
newForeignPtr_ pointer = action1 pointer

plusForeignPtr :: ForeignPtr a -> Int -> ForeignPtr b
plusForeignPtr = strict2

mallocForeignPtr :: Storable a => IO (ForeignPtr a)
