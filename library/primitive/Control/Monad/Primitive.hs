{-# LANGUAGE MagicHash, TypeFamilies #-}
module Control.Monad.Primitive
  ( MonadPrim, MonadPrimBase, PrimBase, PrimMonad, PrimState, evalPrim, ioToPrim, liftPrim, noDuplicate, primToIO,
    primToPrim, primToST, primitive_, stToPrim, touch, unsafeDupableInterleave, unsafeIOToPrim, unsafeInlineIO,
    unsafeInlinePrim, unsafeInlineST, unsafeInterleave, unsafePrimToIO, unsafePrimToPrim, unsafePrimToST,
    unsafeSTToPrim, RealWorld
  )
where

import Base
import GHC.Prim (State#)

class PrimMonad m => MonadPrim s m

class (PrimBase m, MonadPrim s m) => MonadPrimBase s m

class Monad m => PrimMonad m where
  type PrimState m

  -- Not exported: it stands for `primitive`, with an action in place of a function on the state token.
  liftPrimitive :: IO a -> m a

instance PrimMonad IO where
  type PrimState IO = RealWorld
  liftPrimitive action = action

instance PrimMonad (ST s) where
  type PrimState (ST s) = s
  liftPrimitive action = ST action

class PrimMonad m => PrimBase m

instance PrimBase IO
instance PrimBase (ST s)

unsafeIOToPrim :: PrimMonad m => IO a -> m a
unsafeIOToPrim action = liftPrimitive action

stToPrim :: PrimMonad m => ST (PrimState m) a -> m a
stToPrim (ST action) = liftPrimitive action

unsafeInlineIO :: IO a -> a
unsafeInlineIO = strict1

unsafeInlineST :: ST s a -> a
unsafeInlineST = strict1

evalPrim :: forall a m. PrimMonad m => a -> m a
ioToPrim :: (PrimMonad m, PrimState m ~ RealWorld) => IO a -> m a
liftPrim, primToPrim :: (PrimBase m1, PrimMonad m2, PrimState m1 ~ PrimState m2) => m1 a -> m2 a
noDuplicate :: PrimMonad m => m ()
primToIO :: (PrimBase m, PrimState m ~ RealWorld) => m a -> IO a
primToST :: PrimBase m => m a -> ST (PrimState m) a
primitive_ :: PrimMonad m => (State# (PrimState m) -> State# (PrimState m)) -> m ()
touch :: PrimMonad m => a -> m ()
unsafeDupableInterleave, unsafeInterleave :: PrimBase m => m a -> m a
unsafeInlinePrim :: PrimBase m => m a -> a
unsafePrimToIO :: PrimBase m => m a -> IO a
unsafePrimToPrim :: (PrimBase m1, PrimMonad m2) => m1 a -> m2 a
unsafePrimToST :: PrimBase m => m a -> ST s a
unsafeSTToPrim :: PrimMonad m => ST s a -> m a
