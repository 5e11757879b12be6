-- Only these are certain to evaluate a value: the others may find nothing to change.
module Data.Map.Strict (module Data.Map.Strict, module Data.Map.Lazy) where

import Base (Ord, anything, oneOf, strict2, strict3, strictEach, uncurry)
import Data.Map.Lazy hiding (fromList, insert, insertWith, insertWithKey, singleton)

singleton :: k -> a -> Map k a
singleton = strict2

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = strictEach (uncurry strict2) entries

insert :: Ord k => k -> a -> Map k a -> Map k a
insert = strict3

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith combine key value table = insert key (oneOf value (combine value anything)) table

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key
