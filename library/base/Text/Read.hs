module Text.Read
  ( module Text.Read, module Text.ParserCombinators.ReadPrec, Lexeme (..), Read (readsPrec, readList, readPrec,
    readListPrec), ReadS, lex, read, readParen, reads
  )
where

import Base
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a

lexP :: ReadPrec Lexeme
parens :: ReadPrec a -> ReadPrec a
readListDefault :: Read a => ReadS [a]
readListPrecDefault :: Read a => ReadPrec [a]
