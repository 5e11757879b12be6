module Text.ParserCombinators.ReadP
  ( ReadP, (+++), (<++), between, chainl, chainl1, chainr, chainr1, char, choice, count, endBy, endBy1, eof, gather,
    get, look, many, many1, manyTill, munch, munch1, option, optional, pfail, readP_to_S, readS_to_P, satisfy,
    sepBy, sepBy1, skipMany, skipMany1, skipSpaces, string, ReadS
  )
where

import Base hiding (between, many)

infixr 5 +++, <++

choice :: [ReadP a] -> ReadP a
choice = strict1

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

-- A parser is a function. Running one runs its first part, and whether the rest runs depends on the input.
newtype ReadP a = R (() -> ())

startingWith :: ReadP a -> ReadP b
startingWith (R first) = R (\input -> first input)

instance Functor ReadP where
  fmap _ parser = startingWith parser

instance Applicative ReadP where
  pure _ = anything
  first <*> _ = startingWith first

instance Monad ReadP where
  first >>= _ = startingWith first

(+++) :: ReadP a -> ReadP a -> ReadP a
first +++ _ = startingWith first

(<++) :: ReadP a -> ReadP a -> ReadP a
