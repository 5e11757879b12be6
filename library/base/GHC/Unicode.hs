module GHC.Unicode
  ( module GHC.Unicode, GeneralCategory (..), generalCategory, isAlpha, isAlphaNum, isAscii, isAsciiLower,
    isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLower, isOctDigit, isPrint, isPunctuation, isSpace,
    isSymbol, isUpper, toLower, toTitle, toUpper
  )
where

import Base
import Data.Char (GeneralCategory (..), generalCategory, isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper,
    isControl, isDigit, isHexDigit, isLatin1, isLower, isOctDigit, isPrint, isPunctuation, isSymbol, isUpper,
    toLower, toTitle, toUpper)
import Data.Version (Version)

unicodeVersion :: Version
