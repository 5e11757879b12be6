module Data.Proxy where

import Base

data KProxy t = KProxy

data Proxy t = Proxy

instance Eq (Proxy t) where _ == _ = True
instance Ord (Proxy t) where compare _ _ = EQ
instance Semigroup (Proxy t) where _ <> _ = Proxy
instance Functor Proxy where fmap _ _ = Proxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf value _ = value
