{-# LANGUAGE CPP, MagicHash #-}
module Data.Text
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes, compareLength,
    concat, concatMap, cons, copy, count, drop, dropAround, dropEnd, dropWhile, dropWhileEnd, elem, empty, filter,
    find, findIndex, foldl, foldl', foldl1, foldl1', foldr, foldr1, group, groupBy, head, index, init, inits,
    intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last, length, lines,
    map, mapAccumL, mapAccumR, maximum, minimum, null, pack, partition, replace, replicate, reverse, scanl, scanl1,
    scanr, scanr1, singleton, snoc, span, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart,
    stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toLower, toTitle, toUpper,
    transpose, uncons, unfoldr, unfoldrN, unlines, unpack, unpackCString#, unsnoc, unwords, words, zip, zipWith,
#if __GLASGOW_HASKELL__ > 900
    foldlM', foldr', initsNE, isAscii, measureOff, show, spanEndM, spanM, tailsNE,
#endif
  )
where

import Base (Bool, Char, Eq (..), Int, IsString (..), Maybe, Monad, Monoid (..), NonEmpty, Ord (..), Ordering,
    Semigroup (..), Show, String, anything, foldlStore, foldlStore', foldrStore, showsPrec, strict1, strict2,
    strictElements)
import Control.DeepSeq (NFData (..))
import Data.Hashable (Hashable (..))
import GHC.Prim (Addr#)

infixr 5 `cons`

data Text

instance Eq Text where
  (==) = strict2

instance Ord Text where
  compare = strict2

instance Show Text where
  showsPrec _ text _ = '"' : strict1 text

instance Semigroup Text where
  (<>) = strict2

instance Monoid Text where
  mempty = empty
  mconcat = strictElements

instance IsString Text where
  fromString = pack

empty :: Text

pack :: String -> Text
pack = strictElements

unpack :: Text -> String
unpack = strict1

singleton :: Char -> Text
singleton = strict1

cons :: Char -> Text -> Text
cons = strict2

snoc :: Text -> Char -> Text
snoc = strict2

append :: Text -> Text -> Text
append = strict2

uncons :: Text -> Maybe (Char, Text)
uncons = strict1

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = strict1

head, last :: Text -> Char
head = strict1
last = strict1

tail, init, reverse, copy, strip, stripStart, stripEnd :: Text -> Text
tail = strict1
init = strict1
reverse = strict1
copy = strict1
strip = strict1
stripStart = strict1
stripEnd = strict1

toLower, toUpper, toTitle, toCaseFold :: Text -> Text
toLower = strict1
toUpper = strict1
toTitle = strict1
toCaseFold = strict1

null :: Text -> Bool
null = strict1

length :: Text -> Int
length = strict1

index :: Text -> Int -> Char
index = strict2

map :: (Char -> Char) -> Text -> Text
map _ = strict1

concatMap :: (Char -> Text) -> Text -> Text
concatMap _ = strict1

filter, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter _ = strict1
takeWhile _ = strict1
takeWhileEnd _ = strict1
dropWhile _ = strict1
dropWhileEnd _ = strict1
dropAround _ = strict1

span, break :: (Char -> Bool) -> Text -> (Text, Text)
span _ = strict1
break _ = strict1

any, all :: (Char -> Bool) -> Text -> Bool
any _ = strict1
all _ = strict1

find :: (Char -> Bool) -> Text -> Maybe Char
find _ = strict1

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = foldrStore

foldl :: (a -> Char -> a) -> a -> Text -> a
foldl = foldlStore

foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' step !start text = foldlStore' step start text

concat, unlines, unwords :: [Text] -> Text
concat = strictElements
unlines = strictElements
unwords = strictElements

intercalate :: Text -> [Text] -> Text
intercalate _ = strictElements

replicate :: Int -> Text -> Text
replicate times _ = strict1 times

replace :: Text -> Text -> Text -> Text
replace needle _ text = strict2 needle text

take, takeEnd, drop, dropEnd :: Int -> Text -> Text
take = strict2
takeEnd = strict2
drop = strict2
dropEnd = strict2

splitAt :: Int -> Text -> (Text, Text)
splitAt = strict2

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width _ text = strict2 width text
justifyRight width _ text = strict2 width text
center width _ text = strict2 width text

lines, words, group :: Text -> [Text]
lines = strict1
words = strict1
group = strict1

split :: (Char -> Bool) -> Text -> [Text]
split _ = strict1

splitOn :: Text -> Text -> [Text]
splitOn = strict2

chunksOf :: Int -> Text -> [Text]
chunksOf = strict2

breakOn :: Text -> Text -> (Text, Text)
breakOn = strict2

isPrefixOf, isSuffixOf :: Text -> Text -> Bool
isPrefixOf = strict2
isSuffixOf = strict2

isInfixOf :: Text -> Text -> Bool
isInfixOf needle _ = strict1 needle

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix = strict2
stripSuffix = strict2

count :: Text -> Text -> Int
count !_ _ = anything

zip :: Text -> Text -> [(Char, Char)]
zip text _ = strict1 text

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith _ text _ = strict1 text

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex _ = strict1

partition :: (Char -> Bool) -> Text -> (Text, Text)
partition test text = (filter test text, filter test text)

intersperse :: Char -> Text -> Text
intersperse _ = strict1

transpose :: [Text] -> [Text]
transpose = strict1

maximum, minimum :: Text -> Char
maximum = strict1
minimum = strict1

foldl1', foldl1, foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1' step text = foldl1 step text
foldl1 _ = strict1
foldr1 _ = strict1

instance NFData Text where rnf = strict1

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll = strict2

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes = strict2

compareLength :: Text -> Int -> Ordering
compareLength = strict2

elem :: Char -> Text -> Bool
elem _ = strict1

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy _ = strict1

inits, tails :: Text -> [Text]

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl _ _ = strict1
scanr _ _ = strict1

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 _ = strict1
scanr1 _ = strict1

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text

breakOnEnd :: Text -> Text -> (Text, Text)

foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a
foldlM' _ !_ !_ = anything

foldr' :: (Char -> a -> a) -> a -> Text -> a
foldr' _ !_ !_ = anything

initsNE, tailsNE :: Text -> NonEmpty Text
tailsNE = strict1

measureOff :: Int -> Text -> Int
measureOff = strict2

spanEndM, spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
spanEndM _ = strict1
spanM _ = strict1

isAscii :: Text -> Bool
isAscii = strict1

unpackCString# :: Addr# -> Text
show :: Show a => a -> Text

instance Hashable Text where hashWithSalt _ = strict1
