module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, head, tail, last, init, length, uncons, (<|), cons, (!!),
    map, reverse, sort, sortBy, sortWith, nub, take, drop, takeWhile, dropWhile, filter,
    group, groupBy, groupWith, zip, zipWith, unzip
  )
where

import Base (Bool, Eq (..), Foldable, Functor (..), Int, Maybe (..), NonEmpty (..), Ord (..), Ordering)
import Base (failure, fst, snd)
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
