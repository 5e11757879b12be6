module Text.ParserCombinators.Parsec
  ( module Text.ParserCombinators.Parsec.Prim, CharParser, Column, Line, ParseError, SourceName, SourcePos,
    alphaNum, anyChar, anyToken, between, chainl, chainl1, chainr, chainr1, char, choice, count, digit, endBy,
    endBy1, eof, errorPos, hexDigit, incSourceColumn, incSourceLine, letter, lookAhead, lower, many1, manyTill,
    newline, noneOf, notFollowedBy, octDigit, oneOf, option, optionMaybe, optional, satisfy, sepBy, sepBy1,
    sepEndBy, sepEndBy1, setSourceColumn, setSourceLine, setSourceName, skipMany1, sourceColumn, sourceLine,
    sourceName, space, spaces, string, tab, upper
  )
where

import Text.Parsec.Char (alphaNum, anyChar, char, digit, hexDigit, letter, lower, newline, noneOf, octDigit, oneOf,
    satisfy, space, spaces, string, tab, upper)
import Text.Parsec.Combinator (anyToken, between, chainl, chainl1, chainr, chainr1, choice, count, endBy, endBy1,
    eof, many1, manyTill, notFollowedBy, option, optionMaybe, optional, sepBy, sepBy1, sepEndBy, sepEndBy1,
    skipMany1)
import Text.Parsec.Error (ParseError, errorPos)
import Text.Parsec.Pos (Column, Line, SourceName, SourcePos, incSourceColumn, incSourceLine, setSourceColumn,
    setSourceLine, setSourceName, sourceColumn, sourceLine, sourceName)
import Text.Parsec.Prim (lookAhead)
import Text.ParserCombinators.Parsec.Char (CharParser)
import Text.ParserCombinators.Parsec.Prim
