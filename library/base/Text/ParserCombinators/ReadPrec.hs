module Text.ParserCombinators.ReadPrec (module Text.ParserCombinators.ReadPrec, ReadPrec) where

import Base
import Text.ParserCombinators.ReadP (ReadP)

type Prec = Int

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = strict1

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P = strict1

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
choice :: [ReadPrec a] -> ReadPrec a
get :: ReadPrec Char
lift :: ReadP a -> ReadPrec a
look :: ReadPrec String
minPrec :: Prec
pfail :: ReadPrec a
prec :: Prec -> ReadPrec a -> ReadPrec a
readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
reset, step :: ReadPrec a -> ReadPrec a
