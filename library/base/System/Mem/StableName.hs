module System.Mem.StableName where

import Base

data StableName a

instance Eq (StableName a) where (==) = strict2

makeStableName :: a -> IO (StableName a)

hashStableName :: StableName a -> Int
hashStableName = strict1

eqStableName :: StableName a -> StableName b -> Bool
eqStableName = strict2
