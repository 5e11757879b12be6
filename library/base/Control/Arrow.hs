module Control.Arrow (module Control.Arrow, (<<<), (>>>)) where

import Base
import Control.Category ((<<<), (>>>), Category)

infixr 5 <+>
infixr 1 <<^, >>^, ^<<, ^>>

infixr 3 ***, &&&
infixr 2 +++, |||

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

newtype ArrowMonad a b = ArrowMonad (a () b)

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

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

newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

returnA :: Arrow a => a b b
returnA = arr id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
function ^>> arrow = arr function >>> arrow

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
arrow >>^ function = arrow >>> arr function

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
arrow <<^ function = arrow <<< arr function

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
function ^<< arrow = arr function <<< arrow

leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)

instance ArrowApply (->) where
  app (function, value) = function value
