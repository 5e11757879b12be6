module Data.Primitive.MutVar where

import Base
import Control.Monad.Primitive (PrimMonad, PrimState)

data MutVar s a

instance Eq (MutVar s a) where (==) = strict2

atomicModifyMutVar, atomicModifyMutVar' :: PrimMonad m => MutVar (PrimState m) a -> (a -> (a, b)) -> m b
atomicModifyMutVar !_ _ = anything

modifyMutVar, modifyMutVar' :: PrimMonad m => MutVar (PrimState m) a -> (a -> a) -> m ()
modifyMutVar !_ _ = anything
modifyMutVar' !_ _ = anything

readMutVar :: PrimMonad m => MutVar (PrimState m) a -> m a
readMutVar = strict1

writeMutVar :: PrimMonad m => MutVar (PrimState m) a -> a -> m ()
writeMutVar !_ _ = anything

newMutVar :: PrimMonad m => a -> m (MutVar (PrimState m) a)
