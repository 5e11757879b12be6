module Text.Parsec.Perm where

import Base
import Data.Functor.Identity (Identity)
import Text.Parsec.Prim (Parsec, Stream)

infixl 2 <$$>, <$?>
infixl 1 <|?>, <||>

type PermParser tok st a = StreamPermParser String st a

data StreamPermParser s st a

(<$?>) :: Stream s Identity tok => (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
(<$?>) _ = strict1

(<|?>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> (a, Parsec s st a) -> StreamPermParser s st b
(<|?>) = strict2

(<||>) :: Stream s Identity tok => StreamPermParser s st (a -> b) -> Parsec s st a -> StreamPermParser s st b
(<||>) !_ _ = anything

permute :: Stream s Identity tok => StreamPermParser s st a -> Parsec s st a
permute = strict1

(<$$>) :: Stream s Identity tok => (a -> b) -> Parsec s st a -> StreamPermParser s st b
