module Text.PrettyPrint.HughesPJ where

import Base hiding ((<>), empty)
import Control.DeepSeq (NFData (..))

infixl 6 <+>, <>
infixl 5 $$, $+$

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}

data TextDetails = Chr !Char | Str String | PStr String

data Doc

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = strict2
(<+>) = strict2
($$) = strict2
($+$) = strict2

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc] -> Doc
hcat = strict1
hsep = strict1
vcat = strict1
sep = strict1
cat = strict1
fsep = strict1
fcat = strict1

instance Semigroup Doc where
  (<>) = strict2

instance Monoid Doc where
  mempty = empty

instance Eq Style where (==) = strict2
instance Show Style where showsPrec _ = showsAtom
instance Eq TextDetails where (==) = strict2
instance Show TextDetails where showsPrec _ = showsAtom
instance NFData TextDetails where rnf = strict1
instance Eq Doc where (==) = strict2
instance Show Doc where showsPrec _ = showsAtom
instance NFData Doc where rnf = strict1
instance IsString Doc where fromString = strict1

braces, brackets, doubleQuotes, parens, quotes, reduceDoc :: Doc -> Doc
braces = strict1
brackets = strict1
doubleQuotes = strict1
parens = strict1
quotes = strict1
reduceDoc = strict1

char :: Char -> Doc
char = strict1

double :: Double -> Doc
double = strict1

float :: Float -> Doc
float = strict1

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender !_ _ _ _ _ !_ = anything

hang :: Doc -> Int -> Doc -> Doc
hang !_ _ _ = anything

int :: Int -> Doc
int = strict1

integer :: Integer -> Doc
integer = strict1

isEmpty :: Doc -> Bool
isEmpty = strict1

maybeBraces, maybeBrackets, maybeDoubleQuotes, maybeParens, maybeQuotes :: Bool -> Doc -> Doc
maybeBraces = strict2
maybeBrackets = strict2
maybeDoubleQuotes = strict2
maybeParens = strict2
maybeQuotes = strict2

nest :: Int -> Doc -> Doc
nest = strict2

ptext, text, zeroWidthText :: String -> Doc
ptext = strict1
text = strict1

punctuate :: Doc -> [Doc] -> [Doc]
punctuate _ = strict1

rational :: Rational -> Doc
rational = strict1

render :: Doc -> String
render = strict1

renderStyle :: Style -> Doc -> String
renderStyle = strict2

sizedText :: Int -> String -> Doc
sizedText !_ _ = anything

style :: Style
colon, comma, empty, equals, lbrace, lbrack, lparen, rbrace, rbrack, rparen, semi, space :: Doc
first :: Doc -> Doc -> Doc
