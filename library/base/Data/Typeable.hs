module Data.Typeable
  ( module Data.Typeable, (:~:) (..), (:~~:) (..), Proxy (..), TyCon, Typeable, rnfTyCon, tyConModule, tyConName,
    tyConPackage
  )
where

import Base
import Data.Proxy (Proxy (..))
import Data.Type.Equality ((:~:) (..), (:~~:) (..))
import GHC.Fingerprint (Fingerprint)
import Type.Reflection (SomeTypeRep, TyCon, Typeable, rnfTyCon, tyConModule, tyConName, tyConPackage)

type TypeRep = SomeTypeRep

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy = strict2

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy = strict2

rnfTypeRep :: TypeRep -> ()
rnfTypeRep = strict1

showsTypeRep :: TypeRep -> ShowS
showsTypeRep !_ _ = anything

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp = strict1

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = strict1

typeRepFingerprint :: TypeRep -> Fingerprint
typeRepFingerprint = strict1

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = strict1

tyConFingerprint :: TyCon -> Fingerprint
tyConFingerprint = strict1

cast :: (Typeable a, Typeable b) => a -> Maybe b
gcast :: (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
typeOf :: Typeable a => a -> TypeRep
typeOf1 :: Typeable t => t a -> TypeRep
typeOf2 :: Typeable t => t a b -> TypeRep
typeOf3 :: Typeable t => t a b c -> TypeRep
typeOf4 :: Typeable t => t a b c d -> TypeRep
typeOf5 :: Typeable t => t a b c d e -> TypeRep
typeOf6 :: Typeable t => t a b c d e f -> TypeRep
typeOf7 :: Typeable t => t a b c d e f g -> TypeRep
typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep

eqT :: (Typeable a, Typeable b) => Maybe (a :~: b)
