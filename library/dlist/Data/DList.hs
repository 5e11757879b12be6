module Data.DList
  ( DList, append, apply, concat, cons, empty, foldr, fromList, head, intercalate, map, replicate, singleton, snoc,
    tail, toList, unfoldr
  )
where

import Base hiding (concat, empty, foldr, head, map, replicate, tail, toList)
import qualified Base
import Control.DeepSeq (NFData (..))

infixr 9 `cons`

newtype DList a = UnsafeDList ([a] -> [a])

instance Semigroup (DList a) where
  (<>) = append

instance Monoid (DList a) where
  mempty = empty
  -- The compiled version looks at the list only once the function is applied.
  mconcat parts = UnsafeDList (\rest -> apply (concat parts) rest)

apply :: DList a -> [a] -> [a]
apply (UnsafeDList prepend) rest = prepend rest

toList :: DList a -> [a]
toList items = apply items []

fromList :: [a] -> DList a
fromList items = UnsafeDList (items ++)

empty :: DList a
empty = UnsafeDList id

singleton :: a -> DList a
singleton item = UnsafeDList (item :)

cons :: a -> DList a -> DList a
cons item items = UnsafeDList (\rest -> item : apply items rest)

snoc :: DList a -> a -> DList a
snoc items item = UnsafeDList (\rest -> apply items (item : rest))

append :: DList a -> DList a -> DList a
append front back = UnsafeDList (\rest -> apply front (apply back rest))

concat :: [DList a] -> DList a
concat lists = UnsafeDList (\rest -> Base.foldr apply rest lists)

instance Eq a => Eq (DList a) where (==) = strict2
instance Ord a => Ord (DList a) where compare = strict2
instance NFData a => NFData (DList a) where rnf = strict1

foldr :: (a -> b -> b) -> b -> DList a -> b
foldr _ _ = strict1

head :: DList a -> a
head = strict1

intercalate :: DList a -> [DList a] -> DList a
intercalate _ = strict1

map :: (a -> b) -> DList a -> DList b
map _ = strict1

tail :: DList a -> [a]
tail = strict1

unfoldr :: (b -> Maybe (a, b)) -> b -> DList a
unfoldr !_ _ = anything

replicate :: Int -> a -> DList a
