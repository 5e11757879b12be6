module Data.Text.Lazy.Builder.Int where

import Base
import Data.Text.Lazy.Builder (Builder)

decimal, hexadecimal :: Integral a => a -> Builder
