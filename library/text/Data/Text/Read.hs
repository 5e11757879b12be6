module Data.Text.Read where

import Base
import Data.Text (Text)

type Reader a = Text -> Either String (a, Text)

decimal, hexadecimal :: Integral a => Reader a
decimal = strict1
hexadecimal = strict1

double :: Reader Double
double = strict1

rational :: Fractional a => Reader a
rational = strict1

signed :: Num a => Reader a -> Reader a
signed = strict2
