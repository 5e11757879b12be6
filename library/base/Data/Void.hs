module Data.Void where

import Base

data Void

instance Eq Void where _ == _ = True
instance Ord Void where compare _ _ = EQ
instance Show Void where showsPrec = anything
instance Semigroup Void where left <> _ = left

-- No call returns, but only because there is no argument to give: that is no error of the caller's.
absurd :: Void -> a
absurd = strict1

vacuous :: Functor f => f Void -> f a
vacuous values = fmap absurd values
