{-# LANGUAGE RebindableSyntax #-}
-- Syntax that calls whatever is in scope.
module Rebound where

import Prelude hiding (enumFromTo, negate, (==), (>>), (>>=))

ifThenElse _ yes _ = yes
negate _ = 0 :: Int
enumFromTo _ _ = ""
_ == _ = True
_ >> rest = rest
_ >>= next = next ()

choice c x = if c then x else x :: Int
negated x = -(x :: Int)
negatedSection x = (- (x :: Int))
range a b = [a .. b :: Int]
block m = do { m :: Maybe (); Just () }
literal :: Int -> Bool
literal 0 = True
character 'a' = True
known x = x + (x :: Int)
