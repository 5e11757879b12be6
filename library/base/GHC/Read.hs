module GHC.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), ReadS, lex, lexDigits, lexLitChar, lexP, parens,
    readListDefault, readListPrecDefault, readLitChar, readParen
  )
where

import Base
import Data.Char (lexLitChar, readLitChar)
import Numeric (lexDigits)
import Text.Read (lexP, parens, readListDefault, readListPrecDefault)
