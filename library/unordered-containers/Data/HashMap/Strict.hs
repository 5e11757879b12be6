-- Each of these evaluates a value before it stores it. Few are certain to: the others may find nothing to change.
module Data.HashMap.Strict (module Data.HashMap.Strict, module Data.HashMap.Lazy) where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import Data.HashMap.Lazy hiding
  ( adjust, alter, fromList, fromListWith, fromListWithKey, insert, insertWith, map, mapWithKey,
    singleton, unionWith, unionWithKey, update
  )
import Data.Hashable (Hashable)

singleton :: Hashable k => k -> v -> HashMap k v
singleton key value = strict2 key value `like` storeReplace holdingEvaluated key value ()

fromList :: (Eq k, Hashable k) => [(k, v)] -> HashMap k v
fromList entries = strictEach (uncurry strict2) entries `like` storeReplaceAll holdingEvaluated Vacant entries

fromListWith :: (Eq k, Hashable k) => (v -> v -> v) -> [(k, v)] -> HashMap k v
fromListWith combine entries = strictEach fst entries `like` storeInsertAll holdingEvaluated combine Vacant entries

fromListWithKey :: (Eq k, Hashable k) => (k -> v -> v -> v) -> [(k, v)] -> HashMap k v
fromListWithKey combine = fromListWith (combine anything)

insert :: (Eq k, Hashable k) => k -> v -> HashMap k v -> HashMap k v
insert key value table = strict3 key value table `like` storeReplace holdingEvaluated key value table

insertWith :: (Eq k, Hashable k) => (v -> v -> v) -> k -> v -> HashMap k v -> HashMap k v
insertWith combine key value table =
  strict3 key (oneOf value (combine value anything)) table `like` storeInsert holdingEvaluated combine key value table

adjust :: (Eq k, Hashable k) => (v -> v) -> k -> HashMap k v -> HashMap k v
adjust change key table = strict2 key table `like` storeAdjust holdingEvaluated change key table

update :: (Eq k, Hashable k) => (a -> Maybe a) -> k -> HashMap k a -> HashMap k a
update change key table = strict2 key table `like` storeAlter holdingEvaluated (>>= change) key table

alter :: (Eq k, Hashable k) => (Maybe v -> Maybe v) -> k -> HashMap k v -> HashMap k v
alter change key table = strict2 key table `like` storeAlter holdingEvaluated change key table

unionWith :: (Eq k, Hashable k) => (v -> v -> v) -> HashMap k v -> HashMap k v -> HashMap k v
unionWith combine left right = strict2 left right `like` storeUnion holdingEvaluated combine left right

unionWithKey :: (Eq k, Hashable k) => (k -> v -> v -> v) -> HashMap k v -> HashMap k v -> HashMap k v
unionWithKey combine = unionWith (combine anything)

map :: (v1 -> v2) -> HashMap k v1 -> HashMap k v2
map change table = strict1 table `like` storeAdjust holdingEvaluated change () table

mapWithKey :: (k -> v1 -> v2) -> HashMap k v1 -> HashMap k v2
mapWithKey change = map (change anything)
