module Control.Arrow (Arrow (..), ArrowChoice (..), (>>>), (<<<)) where

import Base
import Control.Category (Category, (<<<), (>>>))

infixr 3 ***, &&&
infixr 2 +++, |||

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')

instance Arrow (->) where
  arr = id
  first change = change *** id
  second change = id *** change
  (***) onFirst onSecond pair = (onFirst (fst pair), onSecond (snd pair))
  (&&&) toFirst toSecond value = (toFirst value, toSecond value)

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d

instance ArrowChoice (->) where
  left change = change +++ id
  right change = id +++ change
  onLeft +++ onRight = either (Left . onLeft) (Right . onRight)
  (|||) = either
