module Data.Coerce where

import Base

coerce :: a -> b
coerce = strict1
