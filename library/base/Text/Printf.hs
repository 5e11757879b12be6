module Text.Printf where

import Base
import System.IO (Handle)

class PrintfType t

class HPrintfType t

class PrintfArg a

printf :: PrintfType r => String -> r
hPrintf :: HPrintfType r => Handle -> String -> r
