module Data.STRef where

import Base
import Control.Monad.ST (ST)

data STRef s a

instance Eq (STRef s a) where
  (==) = strict2

newSTRef :: a -> ST s (STRef s a)
readSTRef :: STRef s a -> ST s a
writeSTRef :: STRef s a -> a -> ST s ()
modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
