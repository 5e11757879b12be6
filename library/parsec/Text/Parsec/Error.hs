module Text.Parsec.Error where

import Base
import Text.Parsec.Pos (SourcePos)

data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

data ParseError

instance Eq Message where (==) = strict2
instance Ord Message where compare = strict2
instance Eq ParseError where (==) = strict2
instance Show ParseError where showsPrec _ = showsAtom

addErrorMessage, setErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage _ = strict1
setErrorMessage _ = strict1

errorIsUnknown :: ParseError -> Bool
errorIsUnknown = strict1

errorMessages :: ParseError -> [Message]
errorMessages = strict1

errorPos :: ParseError -> SourcePos
errorPos = strict1

mergeError :: ParseError -> ParseError -> ParseError
mergeError = strict2

messageString :: Message -> String
messageString = strict1

newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage _ = strict1

newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown = strict1

setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos = strict2

showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages _ _ _ _ _ = strict1
