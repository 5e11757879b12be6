module Data.Coerce where

import Base

class Coercible a b

coerce :: Coercible a b => a -> b
coerce = strict1
