-- The values that the analyser itself knows. Everything else is built from them.

infixr 0 `seq`

seq :: a -> b -> b

-- An error. A hang is written as a loop, so that the two can be told apart.
failure :: a

-- Any value of its type; `if anything then a else b` is a choice.
anything :: a

-- These evaluate their arguments, then give any value.
strict1 :: a -> b
strict2 :: a -> b -> c
