module GHC.TypeLits (module GHC.TypeLits, KnownNat, SomeNat, Symbol) where

import Base
import GHC.TypeNats (KnownNat, SomeNat)
import GHC.Types (Symbol)

class KnownSymbol n

data SomeSymbol

instance Eq SomeSymbol where (==) = strict2
instance Ord SomeSymbol where compare = strict2
instance Show SomeSymbol where showsPrec _ = showsAtom

someNatVal :: Integer -> Maybe SomeNat
someNatVal = strict1

natVal :: KnownNat n => proxy n -> Integer
someSymbolVal :: String -> SomeSymbol
symbolVal :: KnownSymbol n => proxy n -> String
