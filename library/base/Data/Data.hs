{-# LANGUAGE RankNTypes #-}
module Data.Data (module Data.Data, module Data.Typeable) where

import Base
import Data.Typeable

type ConIndex = Int

data Constr

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr :: forall r r'. (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp, gmapMo :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep

data DataType

data Fixity = Prefix | Infix
  deriving (Eq, Show)

instance Eq Constr where (==) = strict2
instance Show Constr where showsPrec _ = showsAtom
instance Eq ConstrRep where (==) = strict2
instance Show ConstrRep where showsPrec _ = showsAtom
instance Eq DataRep where (==) = strict2
instance Show DataRep where showsPrec _ = showsAtom
instance Show DataType where showsPrec _ = showsAtom

constrFields :: Constr -> [String]
constrFields = strict1

constrFixity :: Constr -> Fixity
constrFixity = strict1

constrIndex :: Constr -> ConIndex
constrIndex = strict1

constrRep :: Constr -> ConstrRep
constrRep = strict1

constrType :: Constr -> DataType
constrType = strict1

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs = strict1

dataTypeName :: DataType -> String
dataTypeName = strict1

dataTypeRep :: DataType -> DataRep
dataTypeRep = strict1

indexConstr :: DataType -> ConIndex -> Constr
indexConstr = strict2

isAlgType, isNorepType :: DataType -> Bool
isAlgType = strict1
isNorepType = strict1

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = strict1

mkCharConstr :: DataType -> Char -> Constr
mkCharConstr !_ _ = anything

mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr !_ _ = anything

mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr !_ _ = anything

readConstr :: DataType -> String -> Maybe Constr
readConstr !_ _ = anything

repConstr :: DataType -> ConstrRep -> Constr
repConstr = strict2

showConstr :: Constr -> String
showConstr = strict1

tyconModule, tyconUQname :: String -> String
tyconModule = strict1
tyconUQname = strict1

fromConstr :: Data a => Constr -> a
fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
mkCharType, mkFloatType, mkIntType, mkNoRepType :: String -> DataType
mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkDataType :: String -> [Constr] -> DataType
