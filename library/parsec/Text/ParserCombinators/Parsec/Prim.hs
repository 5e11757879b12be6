module Text.ParserCombinators.Parsec.Prim
  ( module Text.ParserCombinators.Parsec.Prim, GenParser, Parser, State (..), (<?>), (<|>), getInput,
    getParserState, getPosition, getState, label, labels, many, parse, parseFromFile, parseTest, setInput,
    setParserState, setPosition, setState, skipMany, token, tokenPrim, tokenPrimEx, tokens, unexpected, updateState
  )
where

import Base hiding ((<|>), many)
import Text.Parsec.Error (ParseError)
import Text.Parsec.Pos (SourceName)
import Text.Parsec.Prim ((<?>), (<|>), State (..), getInput, getParserState, getPosition, getState, label, labels,
    many, parse, parseTest, setInput, setParserState, setPosition, setState, skipMany, token, tokenPrim,
    tokenPrimEx, tokens, unexpected, updateState)
import Text.Parsec.String (GenParser, Parser, parseFromFile)

pzero :: GenParser tok st a
runParser :: GenParser tok st a -> st -> SourceName -> [tok] -> Either ParseError a
try :: GenParser tok st a -> GenParser tok st a
