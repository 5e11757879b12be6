module Language.Haskell.TH.Ppr where

import Base
import Data.Word (Word8)
import Language.Haskell.TH.Syntax (Kind, Name, Type)

data ForallVisFlag = ForallVis | ForallInvis
  deriving (Show)

class Ppr a

class PprFlag flag

type Precedence = Int

data TypeArg = TANormal Type | TyArg Kind

bytesToString :: [Word8] -> String
bytesToString = strict1

fromTANormal :: TypeArg -> Maybe Type
fromTANormal = strict1

isStarT :: Type -> Bool
isStarT = strict1

isSymOcc :: Name -> Bool
isSymOcc = strict1

split :: Type -> (Type, [TypeArg])
split = strict1

appPrec, noPrec, opPrec, sigPrec, unopPrec :: Precedence
nestDepth :: Int
pprint :: Ppr a => a -> String
