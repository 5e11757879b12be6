{-# LANGUAGE TypeFamilies, TypeOperators #-}
module GHC.Generics where

import Base

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data C

type C1 = M1 C

class Constructor c where
  conName :: forall k1 t f a. t c f a -> [Char]
  conFixity :: forall k1 t f a. t c f a -> Fixity
  conIsRecord :: forall k1 t f a. t c f a -> Bool

data D

type D1 = M1 D

class Datatype d where
  datatypeName, moduleName, packageName :: forall k1 t f a. t d f a -> [Char]
  isNewtype :: forall k1 t f a. t d f a -> Bool

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data Fixity = Prefix | Infix Associativity Int

newtype K1 i c p = K1 {unK1 :: c}

newtype M1 i c f p = M1 {unM1 :: f p}

newtype Par1 p = Par1 {unPar1 :: p}

data R

type Rec0 = K1 R

newtype Rec1 f p = Rec1 {unRec1 :: f p}

data S

type S1 = M1 S

class Selector s where
  selName :: forall k1 t f a. t s f a -> [Char]
  selSourceUnpackedness :: forall k1 t f a. t s f a -> SourceUnpackedness
  selSourceStrictness :: forall k1 t f a. t s f a -> SourceStrictness
  selDecidedStrictness :: forall k1 t f a. t s f a -> DecidedStrictness

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data U1 p = U1

data V1 p

class Generic a where
  type Rep a :: * -> *
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 f where
  type Rep1 f :: * -> *
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

data (f :+: g) p = L1 (f p) | R1 (g p)

data (f :*: g) p = f p :*: g p

newtype (f :.: g) p = Comp1 {unComp1 :: f (g p)}

instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p) where (==) = strict2
instance (Show (f p), Show (g p)) => Show ((f :*: g) p) where showsPrec _ = showsAtom

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = anything
  mconcat = strict1

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where (<>) = strict2
instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p) where (==) = strict2
instance (Show (f p), Show (g p)) => Show ((f :+: g) p) where showsPrec _ = showsAtom
instance Eq Fixity where (==) = strict2
instance Ord Fixity where compare = strict2
instance Show Fixity where showsPrec _ = showsAtom

prec :: Fixity -> Int
prec = strict1
