module Data.STRef.Lazy (module Data.STRef.Lazy, STRef) where

import Base hiding (ST)
import Control.Monad.ST.Lazy (ST)
import Data.STRef (STRef)

newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()
modifySTRef :: STRef s a -> (a -> a) -> ST s ()
