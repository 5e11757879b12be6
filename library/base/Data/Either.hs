module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  )
where

import Base

lefts :: [Either a b] -> [a]
lefts choices = fst (partitionEithers choices)

rights :: [Either a b] -> [b]
rights choices = snd (partitionEithers choices)

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (choice : rest) =
  let (as, bs) = partitionEithers rest in either (\a -> (a : as, bs)) (\b -> (as, b : bs)) choice

isLeft, isRight :: Either a b -> Bool
isLeft choice = either (const True) (const False) choice
isRight choice = not (isLeft choice)

fromLeft :: a -> Either a b -> a
fromLeft fallback choice = either id (const fallback) choice

fromRight :: b -> Either a b -> b
fromRight fallback choice = either (const fallback) id choice
