{-# LANGUAGE CPP #-}
module Data.List.NonEmpty
  ( (!!), (<|), break, cons, cycle, drop, dropWhile, filter, fromList, group, group1, groupAllWith, groupAllWith1,
    groupBy, groupBy1, groupWith, groupWith1, head, init, inits, insert, intersperse, isPrefixOf, iterate, last,
    length, map, nonEmpty, nub, nubBy, partition, repeat, reverse, scanl, scanl1, scanr, scanr1, some1, sort,
    sortBy, sortWith, span, splitAt, tail, tails, take, takeWhile, toList, transpose, uncons, unfold, unfoldr,
    unzip, xor, zip, zipWith, NonEmpty (..),
#if __GLASGOW_HASKELL__ >= 900
    singleton,
#endif
#if __GLASGOW_HASKELL__ > 900
    append, appendList, inits1, permutations, permutations1, prependList, sortOn, tails1,
#endif
  )
where

import Base hiding ((!!), break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat,
    reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, toList, unzip, zip, zipWith)
import qualified Base
import qualified Data.List as List

infixl 9 !!
infixr 5 <|

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (item : rest) = Just (item :| rest)

fromList :: [a] -> NonEmpty a
fromList [] = failure
fromList (item : rest) = item :| rest

toList, tail, init :: NonEmpty a -> [a]
toList items = head items : tail items
tail (_ :| rest) = rest
init items = List.init (toList items)

head, last :: NonEmpty a -> a
head (item :| _) = item
last items = List.last (toList items)

length :: NonEmpty a -> Int
length items = List.length (tail items)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons items = (head items, nonEmpty (tail items))

(<|), cons :: a -> NonEmpty a -> NonEmpty a
item <| rest = item :| toList rest
cons item rest = item <| rest

(!!) :: NonEmpty a -> Int -> a
items !! place = if place == 0 then head items else tail items List.!! place

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map change items = fmap change items

reverse :: NonEmpty a -> NonEmpty a
reverse items = fromList (List.reverse (toList items))

sort :: Ord a => NonEmpty a -> NonEmpty a
sort items = sortBy compare items

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order items = fromList (List.sortBy order (toList items))

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key items = fromList (List.sortOn key (toList items))

nub :: Eq a => NonEmpty a -> NonEmpty a
nub items = head items :| List.nub (tail items)

take, drop :: Int -> NonEmpty a -> [a]
take count items = List.take count (toList items)
drop count items = List.drop count (toList items)

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile wanted items = List.takeWhile wanted (toList items)
dropWhile unwanted items = List.dropWhile unwanted (toList items)
filter wanted items = List.filter wanted (toList items)

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group items = groupBy (==) items

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same items = List.map fromList (List.groupBy same (Base.toList items))

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key items = groupBy (\left right -> key left == key right) items

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip as bs = zipWith (,) as bs

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith combine as bs = combine (head as) (head bs) :| List.zipWith combine (tail as) (tail bs)

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

singleton :: a -> NonEmpty a
singleton item = item :| []

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same items = head items :| List.nubBy same (tail items)

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test items = List.span test (toList items)
break test items = List.break test (toList items)
partition test items = List.partition test (toList items)

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count items = List.splitAt count (toList items)

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse gap items = head items :| (if List.null (tail items) then [] else gap : List.intersperse gap (tail items))

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key items = groupWith key (List.sortOn key items)

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert new items = fromList (List.insert new (Base.toList items))

iterate :: (a -> a) -> a -> NonEmpty a
iterate step seed = seed :| List.iterate step (step seed)

repeat :: a -> NonEmpty a
repeat item = item :| List.repeat item

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl step start items = fromList (List.scanl step start (Base.toList items))

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = strict1

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 _ = strict1

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 _ = strict1

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf !_ _ = anything

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanr1 _ = strict1

unfold, unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfold !_ _ = anything
unfoldr !_ _ = anything

xor :: NonEmpty Bool -> Bool
xor = strict1

cycle :: NonEmpty a -> NonEmpty a
groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
inits, tails :: Foldable f => f a -> NonEmpty [a]
scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
some1 :: Alternative f => f a -> f (NonEmpty a)
transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append !_ _ = anything

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList !_ _ = anything

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList !_ _ = anything

inits1, permutations1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
permutations :: [a] -> NonEmpty [a]

sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key items = sortWith key items
