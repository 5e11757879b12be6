{-# LANGUAGE TypeFamilies #-}
-- Characters and strings.

data Char

type String = [Char]

instance Eq Char where
  (==) = strict2
  (/=) = strict2

instance Ord Char where
  compare = strict2
  (<) = strict2
  (<=) = strict2
  (>) = strict2
  (>=) = strict2
  max = strict2
  min = strict2

instance Enum Char where
  succ = strict1
  pred = strict1
  toEnum = strict1
  fromEnum = strict1
  enumFrom !first = first : anything
  enumFromThen !first !_ = first : anything
  enumFromTo = counting
  enumFromThenTo = strict3

instance Bounded Char where
  minBound = anything
  maxBound = anything

instance Ix Char where
  range (low, high) = strict2 low high
  inRange = between

instance Show Char where
  showsPrec _ = showsAtom
  showList text rest = '"' : escaped text
    where
      escaped [] = '"' : rest
      escaped (character : more) = showsAtom character (escaped more)

instance Read Char

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString text = text

isSpace :: Char -> Bool
isSpace = strict1

lines :: String -> [String]
lines [] = []
lines text = line : lines (case rest of [] -> []; _ : more -> more)
  where
    (line, rest) = break (== '\n') text

words :: String -> [String]
words text = case dropWhile isSpace text of
  [] -> []
  start -> let (word, rest) = break isSpace start in word : words rest

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ ('\n' : unlines rest)

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ (if null rest then [] else ' ' : unwords rest)
