module Text.Parsec.ByteString.Lazy where

import Base
import Data.ByteString.Lazy (ByteString)
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec)

type GenParser t st = Parsec ByteString st

type Parser = Parsec ByteString ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
