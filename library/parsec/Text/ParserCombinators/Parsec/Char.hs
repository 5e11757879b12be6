module Text.ParserCombinators.Parsec.Char
  ( module Text.ParserCombinators.Parsec.Char, alphaNum, anyChar, char, digit, hexDigit, letter, lower, newline,
    noneOf, octDigit, oneOf, satisfy, space, spaces, string, tab, upper
  )
where

import Base hiding (oneOf)
import Text.Parsec.Char (alphaNum, anyChar, char, digit, hexDigit, letter, lower, newline, noneOf, octDigit, oneOf,
    satisfy, space, spaces, string, tab, upper)
import Text.Parsec.String (GenParser)

type CharParser st = GenParser Char st
