module Data.Unique where

import Base

data Unique

instance Eq Unique where (==) = strict2
instance Ord Unique where compare = strict2

newUnique :: IO Unique

hashUnique :: Unique -> Int
hashUnique = strict1
