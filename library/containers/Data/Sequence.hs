module Data.Sequence where

import Base hiding (drop, filter, index, length, lookup, null, replicate, reverse, splitAt, take, zip)
import qualified Base

infixr 5 <|, ><, :<
infixl 5 |>, :>

data Seq a

data ViewL a = EmptyL | a :< Seq a

data ViewR a = EmptyR | Seq a :> a

instance Eq a => Eq (Seq a) where
  (==) = strict2

instance Ord a => Ord (Seq a) where
  compare = strict2

instance Show a => Show (Seq a) where
  showsPrec = anything

instance Semigroup (Seq a) where
  (<>) = strict2

instance Monoid (Seq a) where
  mempty = empty

instance Foldable Seq where
  foldMap _ = strict1
  foldr = foldrContents
  foldl = foldlContents
  toList = strict1
  null = strict1
  length = strict1

instance Functor Seq where
  fmap _ = strict1

instance Traversable Seq where
  traverse = anything

empty :: Seq a

singleton :: a -> Seq a

(<|) :: a -> Seq a -> Seq a
(<|) _ = strict1

(|>) :: Seq a -> a -> Seq a
(|>) items _ = strict1 items

(><) :: Seq a -> Seq a -> Seq a
(><) = strict2

fromList :: [a] -> Seq a
fromList = strictSpine

replicate :: Int -> a -> Seq a
replicate count _ = strict1 count

null :: Seq a -> Bool
null = strict1

length :: Seq a -> Int
length = strict1

viewl :: Seq a -> ViewL a
viewl = strict1

viewr :: Seq a -> ViewR a
viewr = strict1

lookup :: Int -> Seq a -> Maybe a
lookup = strict2

(!?) :: Seq a -> Int -> Maybe a
(!?) = strict2

index :: Seq a -> Int -> a
index = strict2

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust _ = strict2
adjust' _ = strict2

update, insertAt :: Int -> a -> Seq a -> Seq a
update place _ items = strict2 place items
insertAt place _ items = strict2 place items

deleteAt, drop :: Int -> Seq a -> Seq a
deleteAt = strict2
drop = strict2

take :: Int -> Seq a -> Seq a
take count _ = strict1 count

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count _ = strict1 count

filter, takeWhileL, dropWhileL :: (a -> Bool) -> Seq a -> Seq a
filter _ = strict1
takeWhileL _ = strict1
dropWhileL _ = strict1

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex _ = strict1

reverse :: Seq a -> Seq a
reverse = strict1

sort :: Ord a => Seq a -> Seq a
sort = strict1

elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL _ = strict1

findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL _ = strict1

zip :: Seq a -> Seq b -> Seq (a, b)
zip items _ = strict1 items
