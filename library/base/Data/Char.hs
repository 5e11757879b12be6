{-# LANGUAGE CPP #-}
module Data.Char
  ( GeneralCategory (..), chr, digitToInt, generalCategory, intToDigit, isAlpha, isAlphaNum, isAscii, isAsciiLower,
    isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLetter, isLower, isMark, isNumber, isOctDigit,
    isPrint, isPunctuation, isSeparator, isSymbol, isUpper, lexLitChar, ord, readLitChar, showLitChar, toLower,
    toTitle, toUpper, Char, isSpace,
#if __GLASGOW_HASKELL__ > 900
    isLowerCase, isUpperCase,
#endif
  )
where

import Base

data GeneralCategory = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol | Space | LineSeparator
  | ParagraphSeparator | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

isControl, isLower, isUpper, isAlpha, isLetter, isAlphaNum, isPrint :: Char -> Bool
isControl = strict1
isLower = strict1
isUpper = strict1
isAlpha = strict1
isLetter = strict1
isAlphaNum = strict1
isPrint = strict1

isDigit, isOctDigit, isHexDigit, isMark, isNumber, isPunctuation, isSymbol :: Char -> Bool
isDigit = strict1
isOctDigit = strict1
isHexDigit = strict1
isMark = strict1
isNumber = strict1
isPunctuation = strict1
isSymbol = strict1

isSeparator, isAscii, isLatin1, isAsciiUpper, isAsciiLower :: Char -> Bool
isSeparator = strict1
isAscii = strict1
isLatin1 = strict1
isAsciiUpper = strict1
isAsciiLower = strict1

toUpper, toLower, toTitle :: Char -> Char
toUpper = strict1
toLower = strict1
toTitle = strict1

ord, digitToInt :: Char -> Int
ord = strict1
digitToInt = strict1

chr, intToDigit :: Int -> Char
chr = strict1
intToDigit = strict1

showLitChar :: Char -> ShowS
showLitChar = showsAtom

generalCategory :: Char -> GeneralCategory
generalCategory = strict1

lexLitChar :: ReadS String
readLitChar :: ReadS Char

isLowerCase, isUpperCase :: Char -> Bool
isLowerCase = strict1
isUpperCase = strict1
