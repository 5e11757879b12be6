-- Conversion to and from text.

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ value rest = show value ++ rest
  show value = showsPrec 0 value []
  showList [] rest = '[' : ']' : rest
  showList (item : items) rest = '[' : shows item (foldr showsNext (']' : rest) items)

instance Show a => Show [a] where
  showsPrec _ items rest = showList items rest

shows :: Show a => a -> ShowS
shows value rest = showsPrec 0 value rest

showsNext :: Show a => a -> ShowS
showsNext value rest = ',' : shows value rest

-- Evaluates the value, then writes some text.
showsAtom :: a -> ShowS
showsAtom !_ rest = anything ++ rest

showChar :: Char -> ShowS
showChar character rest = character : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner = if needed then \rest -> '(' : inner (')' : rest) else inner

type ReadS a = String -> [(a, String)]

data ReadPrec a

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]

  -- Not exported: `read` looks at every character of a number, but another type's parser need not.
  readWhole :: String -> a

  readsPrec = anything
  readList = anything
  readPrec = anything
  readListPrec = anything
  readWhole = anything

instance Read a => Read [a]

read :: Read a => String -> a
read text = readWhole text

reads :: Read a => ReadS a
reads text = readsPrec 0 text

readParen :: Bool -> ReadS a -> ReadS a
readParen !_ _ = anything

lex :: ReadS String
lex = strict1
