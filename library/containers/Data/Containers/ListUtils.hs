module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import Base

nubOrd :: Ord a => [a] -> [a]
nubOrd items = distinctBy id items

nubInt :: [Int] -> [Int]
nubInt items = distinctBy id items

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key items = distinctBy key items

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn key items = distinctBy key items

-- The first element stays, and any other may go.
distinctBy :: (a -> b) -> [a] -> [a]
distinctBy _ [] = []
distinctBy key (item : rest) = item : filter (\other -> anything && strict1 (key other)) (distinctBy key rest)
