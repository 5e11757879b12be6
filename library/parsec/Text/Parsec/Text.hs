module Text.Parsec.Text where

import Base
import Data.Text (Text)
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec)

type GenParser st = Parsec Text st

type Parser = Parsec Text ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
