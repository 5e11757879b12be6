module Text.PrettyPrint.HughesPJClass
  ( module Text.PrettyPrint.HughesPJClass, module Text.PrettyPrint.HughesPJ
  )
where

import Base hiding ((<>), empty)
import Text.PrettyPrint.HughesPJ

class Pretty a where
  pPrintPrec :: PrettyLevel -> Rational -> a -> Doc
  pPrint :: a -> Doc
  pPrintList :: PrettyLevel -> [a] -> Doc

newtype PrettyLevel = PrettyLevel Int

instance Eq PrettyLevel where (==) = strict2
instance Ord PrettyLevel where compare = strict2

prettyParen :: Bool -> Doc -> Doc
prettyParen = strict2

prettyNormal :: PrettyLevel
prettyShow :: Pretty a => a -> String
