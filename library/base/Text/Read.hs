module Text.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), ReadS, ReadPrec,
    reads, read, readParen, lex, readMaybe, readEither
  )
where

import Base

readMaybe :: Read a => String -> Maybe a
readEither :: Read a => String -> Either String a
