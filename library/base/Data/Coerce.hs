{-# LANGUAGE TypeFamilies #-}
module Data.Coerce (Coercible, coerce) where

class Coercible a b

-- The analysis sees through newtypes, so a value stays as it is. The family keeps the two types apart.
type family Representation a

unchanged :: Representation a -> Representation b
unchanged value = value

coerce :: Coercible a b => a -> b
coerce value = unchanged value
