module Text.ParserCombinators.ReadP (module Text.ParserCombinators.ReadP, ReadS) where

import Base hiding (between, many)

infixr 5 +++, <++

data ReadP a

instance Functor ReadP where fmap = anything

choice :: [ReadP a] -> ReadP a
choice = strict1

(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
char :: Char -> ReadP Char
count :: Int -> ReadP a -> ReadP [a]
endBy, endBy1, sepBy, sepBy1 :: ReadP a -> ReadP sep -> ReadP [a]
eof, skipSpaces :: ReadP ()
gather :: ReadP a -> ReadP (String, a)
get :: ReadP Char
look :: ReadP String
many, many1 :: ReadP a -> ReadP [a]
manyTill :: ReadP a -> ReadP end -> ReadP [a]
munch, munch1 :: (Char -> Bool) -> ReadP String
option :: a -> ReadP a -> ReadP a
optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
pfail :: ReadP a
readP_to_S :: ReadP a -> ReadS a
readS_to_P :: ReadS a -> ReadP a
satisfy :: (Char -> Bool) -> ReadP Char
string :: String -> ReadP String
