module Data.Dynamic (module Data.Dynamic, Typeable) where

import Base
import Type.Reflection (SomeTypeRep, Typeable)

data Dynamic

instance Show Dynamic where showsPrec _ = showsAtom

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp !_ _ = anything

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply !_ _ = anything

dynTypeRep :: Dynamic -> SomeTypeRep
dynTypeRep = strict1

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn !_ _ = anything

fromDynamic :: Typeable a => Dynamic -> Maybe a
fromDynamic = strict1

toDyn :: Typeable a => a -> Dynamic
