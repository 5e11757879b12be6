module Data.Text.Lazy.Builder.RealFloat where

import Base
import Data.Text.Lazy.Builder (Builder)

data FPFormat = Exponent | Fixed | Generic
  deriving (Show, Read, Enum)

formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
realFloat :: RealFloat a => a -> Builder
