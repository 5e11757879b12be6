module GHC.Show (Show (..), ShowS, intToDigit, showChar, showLitChar, showParen, showString, shows) where

import Base
import Data.Char (intToDigit, showLitChar)
