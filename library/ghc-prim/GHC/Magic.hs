module GHC.Magic where

lazy, inline, noinline :: a -> a
lazy value = value
inline value = value
noinline value = value

oneShot :: forall q r a b. (a -> b) -> a -> b
oneShot function value = function value
