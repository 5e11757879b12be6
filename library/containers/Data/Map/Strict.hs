-- Each of these evaluates a value before it stores it. Few are certain to: the others may find nothing to change.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Lazy) where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList, drop, splitAt, take)
import qualified Base
import Data.Map.Lazy hiding
  ( adjust, adjustWithKey, alter, fromAscListWith, fromDescListWith, fromList, fromListWith,
    fromListWithKey, insert, insertWith, insertWithKey, map, mapWithKey, singleton, unionWith,
    unionWithKey, unionsWith, update, updateWithKey
  )

singleton :: k -> a -> Map k a
singleton key value = strict2 key value `like` storeReplace holdingEvaluated key value ()

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = strictEach (uncurry strict2) entries `like` storeReplaceAll holdingEvaluated Vacant entries

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine entries = strictEach fst entries `like` storeInsertAll holdingEvaluated combine Vacant entries

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey combine = fromListWith (combine anything)

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine entries =
  strictElements entries `like` storeInsertAll holdingEvaluated combine Vacant entries
fromDescListWith combine entries =
  strictElements entries `like` storeInsertAll holdingEvaluated combine Vacant entries

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key value table = strict3 key value table `like` storeReplace holdingEvaluated key value table

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith combine key value table =
  strict3 key (oneOf value (combine value anything)) table `like` storeInsert holdingEvaluated combine key value table

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust change key table = strict2 key table `like` storeAdjust holdingEvaluated change key table

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey change key = adjust (change key) key

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update change key table = strict2 key table `like` storeAlter holdingEvaluated (>>= change) key table

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey change key = update (change key) key

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change key table = strict3 key table (change anything) `like` storeAlter holdingEvaluated change key table

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine left right = strict2 left right `like` storeUnion holdingEvaluated combine left right

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey combine = unionWith (combine anything)

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine tables = Base.foldl' (unionWith combine) empty tables

map :: (a -> b) -> Map k a -> Map k b
map change table = strict1 table `like` storeAdjust holdingEvaluated change () table

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey change = map (change anything)
