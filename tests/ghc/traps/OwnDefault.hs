-- A module that chooses its own default type.
module OwnDefault where

default (Blind)

data Blind = Blind
instance Eq Blind where _ == _ = True
instance Ord Blind where compare _ _ = EQ
instance Enum Blind where enumFromTo _ _ = []
instance Real Blind
instance Integral Blind
instance Num Blind where { fromInteger _ = Blind; _ + _ = Blind }

converted n = fromInteger n `seq` ()
compared n = fromInteger n == 0
counted n = length [1 .. fromInteger n]
squared x = (x :: Int) ^ 2
known x = x + (1 :: Int)
