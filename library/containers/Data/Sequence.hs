module Data.Sequence where

import Base hiding
  ( drop, filter, index, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1,
    splitAt, take, unzip, zip, zip3, zipWith, zipWith3
  )
import qualified Base
import Control.DeepSeq (NFData (..))
import Data.Array (Array)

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

instance NFData a => NFData (Seq a) where
  rnf = strict1

instance Semigroup (Seq a) where
  (<>) = strict2

instance Monoid (Seq a) where
  mempty = empty

instance Foldable Seq where
  foldMap _ = strict1
  foldr = foldrStore
  foldl = foldlStore
  foldl' = foldlStore'
  toList = strict1
  null = strict1
  length = strict1

instance Functor Seq where
  fmap _ = strict1

instance Traversable Seq where
  traverse = anything

(<|) :: a -> Seq a -> Seq a
(<|) _ = strict1

(|>) :: Seq a -> a -> Seq a
(|>) items _ = strict1 items

(><) :: Seq a -> Seq a -> Seq a
(><) = strict2

deleteAt, drop :: Int -> Seq a -> Seq a
deleteAt = strict2
drop = strict2

fromList :: [a] -> Seq a
fromList = strictSpine

replicate :: Int -> a -> Seq a
replicate count _ = strict1 count

take :: Int -> Seq a -> Seq a
take count _ = strict1 count

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count _ = strict1 count

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count _ = strict1 count

null :: Seq a -> Bool
null items = strict1 items `like` storeInspect () items

length :: Seq a -> Int
length items = strict1 items `like` storeInspect () items

viewl :: Seq a -> ViewL a
viewl = strict1

viewr :: Seq a -> ViewR a
viewr = strict1

reverse :: Seq a -> Seq a
reverse = strict1

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = strict1
unstableSort = strict1

lookup :: Int -> Seq a -> Maybe a
lookup place items = strict2 place items `like` storeLookup place items

(!?) :: Seq a -> Int -> Maybe a
(!?) items place = lookup place items

index :: Seq a -> Int -> a
index items place = strict2 place items `like` maybe anything id (storeLookup place items)

adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust change place items = strict2 place items `like` storeAdjust Holding change place items

adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust' change place items = strict2 place items `like` storeAdjust holdingEvaluated change place items

update :: Int -> a -> Seq a -> Seq a
update place new items = strict2 place items `like` storeReplace Holding place new items

insertAt :: Int -> a -> Seq a -> Seq a
insertAt place _ items = strict2 place items

filter, takeWhileL, takeWhileR, dropWhileL, dropWhileR :: (a -> Bool) -> Seq a -> Seq a
filter _ = strict1
takeWhileL _ = strict1
takeWhileR _ = strict1
dropWhileL _ = strict1
dropWhileR _ = strict1

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex _ = strict1

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy _ = strict1
unstableSortBy _ = strict1

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn _ = strict1

partition, spanl, spanr, breakl, breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition _ = strict1
spanl _ = strict1
spanr _ = strict1
breakl _ = strict1
breakr _ = strict1

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL _ = strict1
elemIndexR _ = strict1

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL _ = strict1
findIndexR _ = strict1

zip :: Seq a -> Seq b -> Seq (a, b)
zip items _ = strict1 items

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex step = foldlStore (`step` anything)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex step = foldrStore (step anything)

chunksOf :: Int -> Seq a -> Seq (Seq a)
cycleTaking :: Int -> Seq a -> Seq a
elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesR :: Eq a => a -> Seq a -> [Int]
empty :: Seq a
findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesR :: (a -> Bool) -> Seq a -> [Int]
foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
fromArray :: Ix i => Array i a -> Seq a
inits :: Seq a -> Seq (Seq a)
intersperse :: a -> Seq a -> Seq a
iterateN :: Int -> (a -> a) -> a -> Seq a
replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateM :: Applicative m => Int -> m a -> m (Seq a)
scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr1 :: (a -> a -> a) -> Seq a -> Seq a
singleton :: a -> Seq a
tails :: Seq a -> Seq (Seq a)
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
unzip :: Seq (a, b) -> (Seq a, Seq b)
unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
