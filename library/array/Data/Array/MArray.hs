module Data.Array.MArray (module Data.Array.MArray, Ix (..)) where

import Base
import Data.Array.IArray (IArray)

-- GHC's class also takes the element type and the monad.
class MArray a

newArray :: forall a e m i. (MArray a, Ix i) => (i, i) -> e -> m (a i e)
newArray_ :: forall a e m i. (MArray a, Ix i) => (i, i) -> m (a i e)
newListArray :: forall a e m i. (MArray a, Ix i) => (i, i) -> [e] -> m (a i e)
readArray :: forall a e m i. (MArray a, Ix i) => a i e -> i -> m e
writeArray :: forall a e m i. (MArray a, Ix i) => a i e -> i -> e -> m ()
getBounds :: forall a e m i. (MArray a, Ix i) => a i e -> m (i, i)
getElems :: forall a e m i. (MArray a, Ix i) => a i e -> m [e]
getAssocs :: forall a e m i. (MArray a, Ix i) => a i e -> m [(i, e)]
freeze :: forall i a e m b. (Ix i, MArray a, IArray b) => a i e -> m (b i e)
thaw :: forall i a e b m. (Ix i, IArray a, MArray b) => a i e -> m (b i e)
