module Text.Read.Lex where

import Base hiding (lex)
import Text.ParserCombinators.ReadP (ReadP)

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF

data Number

instance Eq Lexeme where (==) = strict2
instance Show Lexeme where showsPrec _ = showsAtom
instance Eq Number where (==) = strict2
instance Show Number where showsPrec _ = showsAtom

isSymbolChar :: Char -> Bool
isSymbolChar = strict1

numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed _ = strict1

numberToInteger :: Number -> Maybe Integer
numberToInteger = strict1

numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational = strict2

numberToRational :: Number -> Rational
numberToRational = strict1

expect :: Lexeme -> ReadP ()
hsLex :: ReadP String
lex :: ReadP Lexeme
lexChar :: ReadP Char
readDecP, readHexP, readOctP :: (Eq a, Num a) => ReadP a
readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
