-- Only these are certain to evaluate a value: the others may find nothing to change.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Data.IntMap.Lazy) where

import Base (anything, oneOf, strict2, strict3, strictEach, uncurry)
import Data.IntMap.Lazy hiding (fromList, insert, insertWith, insertWithKey, singleton)

singleton :: Key -> a -> IntMap a
singleton = strict2

fromList :: [(Key, a)] -> IntMap a
fromList entries = strictEach (uncurry strict2) entries

insert :: Key -> a -> IntMap a -> IntMap a
insert = strict3

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith combine key value table = insert key (oneOf value (combine value anything)) table

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey combine key = insertWith (combine key) key
