module Text.Parsec.Pos where

import Base

type Column = Int

type Line = Int

type SourceName = String

data SourcePos

instance Eq SourcePos where (==) = strict2
instance Ord SourcePos where compare = strict2
instance Show SourcePos where showsPrec _ = showsAtom

incSourceColumn, setSourceColumn :: SourcePos -> Column -> SourcePos
incSourceColumn = strict2
setSourceColumn = strict2

incSourceLine, setSourceLine :: SourcePos -> Line -> SourcePos
incSourceLine = strict2
setSourceLine = strict2

newPos :: SourceName -> Line -> Column -> SourcePos
newPos _ !_ !_ = anything

setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName !_ _ = anything

sourceColumn :: SourcePos -> Column
sourceColumn = strict1

sourceLine :: SourcePos -> Line
sourceLine = strict1

sourceName :: SourcePos -> SourceName
sourceName = strict1

updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar = strict2

updatePosString :: SourcePos -> String -> SourcePos
updatePosString = strict2

initialPos :: SourceName -> SourcePos
