-- Familiar names with other meanings.
module Names where

import Prelude hiding (Bool (..), Maybe (..), enumFromTo, error, negate, otherwise, seq, undefined, ($), (&&), (>>=))
import qualified Prelude as P

data Maybe a = Nothing | Just !a

infixl 9 $
infixr 5 `minus`

seq _ b = b
error _ = 0 :: Int
undefined = 0 :: Int
otherwise = P.False
negate _ = 0 :: Int
enumFromTo _ _ = [] :: [Int]
_ $ x = x
_ && b = b
_ >>= _ = ()
minus a _ = a :: Int

ownSeq a b = a `seq` (b :: Int)
ownError c x = if c then error "no" else x
ownUndefined c x = if c then undefined else x
ownOtherwise x | otherwise = x
ownOtherwise _ = 0 :: Int
ownDollar f x = f $ (x :: Int)
ownAnd a b = a && (b :: Int)
realNegate x = -(x :: Int)
realRange a b = [a .. b :: Int]
realBind m = do { x <- m; P.Just x }
ownJust x = Just (x :: Int)
realJust x = P.Just (x :: Int)
fixity a b c = a `minus` b + c
localFixity a b c = a + b `pick` c where { infixl 1 `pick`; pick _ y = y :: Int }
shadowedFixity a b c = a + b `minus` c where minus _ y = y :: Int
parameterFixity minus a b c = a + b `minus` (c :: Int) :: Int
