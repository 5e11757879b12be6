module Text.Parsec
  ( module Text.Parsec.Prim, module Text.Parsec.Combinator, module Text.Parsec.Char, Column, Line, ParseError,
    SourceName, SourcePos, errorPos, incSourceColumn, incSourceLine, setSourceColumn, setSourceLine, setSourceName,
    sourceColumn, sourceLine, sourceName
  )
where

import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Error (ParseError, errorPos)
import Text.Parsec.Pos (Column, Line, SourceName, SourcePos, incSourceColumn, incSourceLine, setSourceColumn,
    setSourceLine, setSourceName, sourceColumn, sourceLine, sourceName)
import Text.Parsec.Prim
