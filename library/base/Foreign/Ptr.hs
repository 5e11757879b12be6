module Foreign.Ptr where

import Base

data FunPtr a

data Ptr a

newtype IntPtr = IntPtr Int
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded)

newtype WordPtr = WordPtr Word
  deriving newtype (Eq, Ord, Num, Real, Integral, Enum, Bounded)

instance Show IntPtr where showsPrec _ = showsAtom
instance Show WordPtr where showsPrec _ = showsAtom
instance Eq (FunPtr a) where (==) = strict2
instance Ord (FunPtr a) where compare = strict2
instance Show (FunPtr a) where showsPrec _ = showsAtom
instance Eq (Ptr a) where (==) = strict2
instance Ord (Ptr a) where compare = strict2
instance Show (Ptr a) where showsPrec _ = showsAtom

freeHaskellFunPtr :: FunPtr a -> IO ()
freeHaskellFunPtr pointer = action1 pointer

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr = strict1

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr = strict1

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr = strict1

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr = strict1

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr = strict2

castFunPtr :: FunPtr a -> FunPtr b
castFunPtr = strict1

castFunPtrToPtr :: FunPtr a -> Ptr b
castFunPtrToPtr = strict1

castPtr :: Ptr a -> Ptr b
castPtr = strict1

castPtrToFunPtr :: Ptr a -> FunPtr b
castPtrToFunPtr = strict1

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr = strict2

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr = strict2

nullFunPtr :: FunPtr a
nullPtr :: Ptr a
