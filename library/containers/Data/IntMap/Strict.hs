-- Each of these evaluates a value before it stores it. Few are certain to: the others may find nothing to change.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Lazy) where

import Base hiding (filter, foldl, foldl', foldr, foldr', lookup, map, null, toList)
import qualified Base
import Data.IntMap.Lazy hiding
  ( adjust, adjustWithKey, alter, fromAscListWith, fromList, fromListWith, fromListWithKey, insert,
    insertWith, insertWithKey, map, mapWithKey, singleton, unionWith, unionWithKey, unionsWith,
    update, updateWithKey
  )

singleton :: Key -> a -> IntMap a
singleton key value = strict2 key value `like` storeReplace holdingEvaluated key value ()

fromList :: [(Key, a)] -> IntMap a
fromList entries = strictEach (uncurry strict2) entries `like` storeReplaceAll holdingEvaluated Vacant entries

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith combine entries = strictEach fst entries `like` storeInsertAll holdingEvaluated combine Vacant entries

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey combine = fromListWith (combine anything)

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith combine entries =
  strictElements entries `like` storeInsertAll holdingEvaluated combine Vacant entries

insert :: Key -> a -> IntMap a -> IntMap a
insert key value table = strict3 key value table `like` storeReplace holdingEvaluated key value table

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith combine key value table =
  strict3 key (oneOf value (combine value anything)) table `like` storeInsert holdingEvaluated combine key value table

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey combine key = insertWith (combine key) key

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust change key table = strict2 key table `like` storeAdjust holdingEvaluated change key table

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey change key = adjust (change key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update change key table = strict2 key table `like` storeAlter holdingEvaluated (>>= change) key table

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey change key = update (change key) key

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change key table = strict3 key table (change anything) `like` storeAlter holdingEvaluated change key table

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith combine left right = strict2 left right `like` storeUnion holdingEvaluated combine left right

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine = unionWith (combine anything)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith combine tables = Base.foldl' (unionWith combine) empty tables

map :: (a -> b) -> IntMap a -> IntMap b
map change table = strict1 table `like` storeAdjust holdingEvaluated change () table

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey change = map (change anything)
