module Type.Reflection (module Type.Reflection, (:~:) (..), (:~~:) (..)) where

import Base
import Data.Type.Equality ((:~:) (..), (:~~:) (..))

data SomeTypeRep

data TypeRep a

class Typeable a

data TyCon

instance Eq SomeTypeRep where (==) = strict2
instance Ord SomeTypeRep where compare = strict2
instance Show SomeTypeRep where showsPrec _ = showsAtom
instance Show (TypeRep a) where showsPrec _ = showsAtom
instance Eq TyCon where (==) = strict2
instance Ord TyCon where compare = strict2
instance Show TyCon where showsPrec _ = showsAtom

rnfSomeTypeRep :: SomeTypeRep -> ()
rnfSomeTypeRep = strict1

rnfTyCon :: TyCon -> ()
rnfTyCon = strict1

rnfTypeRep :: TypeRep a -> ()
rnfTypeRep = strict1

someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon = strict1

tyConModule, tyConName, tyConPackage :: TyCon -> String
tyConModule = strict1
tyConName = strict1
tyConPackage = strict1

typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = strict1

someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
typeOf :: Typeable a => a -> TypeRep a
typeRep :: Typeable a => TypeRep a
