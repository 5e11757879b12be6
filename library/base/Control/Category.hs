module Control.Category where

infixr 9 .
infixr 1 >>>, <<<

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id value = value
  (.) outer inner value = outer (inner value)

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
first >>> second = second . first

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
second <<< first = second . first
