module Text.Parsec.String where

import Base
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec)

type GenParser tok st = Parsec [tok] st

type Parser = Parsec String ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
