{-# LANGUAGE CPP #-}
-- Only the first chunk is certain to be evaluated: the analysis does not follow the others.
module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes, compareLength,
    concat, concatMap, cons, count, cycle, drop, dropAround, dropEnd, dropWhile, dropWhileEnd, elem, empty, filter,
    find, foldl, foldl', foldl1, foldl1', foldlChunks, foldr, foldr1, foldrChunks, fromChunks, fromStrict, group,
    groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, iterate,
    justifyLeft, justifyRight, last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, null, pack,
    partition, repeat, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, span, split,
    splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile,
    takeWhileEnd, toCaseFold, toChunks, toLower, toStrict, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN,
    unlines, unpack, unsnoc, unwords, words, zip, zipWith,
#if __GLASGOW_HASKELL__ > 900
    foldlM', initsNE, isAscii, show, spanEndM, spanM, tailsNE,
#endif
  )
where

import Base (Bool, Char, Eq (..), IsString (..), Maybe, Monad, Monoid (..), NonEmpty, Ord (..), Ordering,
    Semigroup (..), Show, String, anything, foldlStore, foldlStore', foldrStore, showsPrec, strict1, strict2)
import Control.DeepSeq (NFData (..))
import Data.Hashable (Hashable (..))
import Data.Int (Int64)
import qualified Data.Text as Strict

infixr 5 `cons`

data Text

instance Semigroup Text where
  left <> _ = strict1 left

instance Monoid Text where
  mempty = empty
  mconcat = strict1

instance Show Text where
  showsPrec _ text _ = '"' : strict1 text

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = foldrStore

foldl :: (a -> Char -> a) -> a -> Text -> a
foldl = foldlStore

foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' step !start text = foldlStore' step start text

foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks = foldrStore

foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks step !start text = foldlStore' step start text

instance Eq Text where (==) = strict2
instance Ord Text where compare = strict2
instance NFData Text where rnf = strict1
instance IsString Text where fromString = strict1

all, any :: (Char -> Bool) -> Text -> Bool
all _ = strict1
any _ = strict1

append :: Text -> Text -> Text
append !_ _ = anything

break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)
break _ = strict1
span _ = strict1

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn !_ _ = anything

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll !_ _ = anything

center, justifyLeft, justifyRight :: Int64 -> Char -> Text -> Text
center !_ _ !_ = anything
justifyLeft !_ _ !_ = anything
justifyRight !_ _ !_ = anything

chunksOf :: Int64 -> Text -> [Text]
chunksOf _ = strict1

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes !_ _ = anything

compareLength :: Text -> Int64 -> Ordering
compareLength = strict2

concat, unlines, unwords :: [Text] -> Text
concat = strict1
unlines = strict1
unwords = strict1

concatMap :: (Char -> Text) -> Text -> Text
concatMap _ = strict1

cons, intersperse :: Char -> Text -> Text
cons !_ _ = anything
intersperse _ = strict1

count :: Text -> Text -> Int64
count !_ _ = anything

cycle, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower, toTitle, toUpper :: Text -> Text
cycle = strict1
init = strict1
reverse = strict1
strip = strict1
stripEnd = strict1
stripStart = strict1
tail = strict1
toCaseFold = strict1
toLower = strict1
toTitle = strict1
toUpper = strict1

drop, dropEnd, replicate, take, takeEnd :: Int64 -> Text -> Text
drop = strict2
dropEnd = strict2
take !_ _ = anything
takeEnd !_ _ = anything

dropAround, dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Char -> Bool) -> Text -> Text
dropAround _ = strict1
dropWhile _ = strict1
dropWhileEnd _ = strict1
filter _ = strict1
takeWhile _ = strict1
takeWhileEnd _ = strict1

elem :: Char -> Text -> Bool
elem _ = strict1

find :: (Char -> Bool) -> Text -> Maybe Char
find _ = strict1

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1

fromChunks :: [Strict.Text] -> Text
fromChunks = strict1

fromStrict :: Strict.Text -> Text
fromStrict = strict1

group, inits, lines, tails, words :: Text -> [Text]
group = strict1
lines = strict1
words = strict1

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy _ = strict1

head, last, maximum, minimum :: Text -> Char
head = strict1
last = strict1
maximum = strict1
minimum = strict1

index :: Text -> Int64 -> Char
index = strict2

intercalate :: Text -> [Text] -> Text
intercalate _ = strict1

isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool
isInfixOf !_ _ = anything
isPrefixOf !_ _ = anything
isSuffixOf !_ _ = anything

iterate :: (Char -> Char) -> Char -> Text

length :: Text -> Int64
length = strict1

map :: (Char -> Char) -> Text -> Text
map _ = strict1

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

null :: Text -> Bool
null = strict1

pack :: String -> Text
pack = strict1

repeat, singleton :: Char -> Text
singleton = strict1

replace :: Text -> Text -> Text -> Text
replace !_ _ _ = anything

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl _ _ = strict1
scanr _ _ = strict1

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 _ = strict1
scanr1 _ = strict1

snoc :: Text -> Char -> Text
snoc !_ _ = anything

split :: (Char -> Bool) -> Text -> [Text]
split _ = strict1

splitAt :: Int64 -> Text -> (Text, Text)
splitAt _ = strict1

splitOn :: Text -> Text -> [Text]
splitOn !_ _ = anything

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix !_ _ = anything
stripSuffix !_ _ = anything

toChunks :: Text -> [Strict.Text]
toChunks = strict1

toStrict :: Text -> Strict.Text
toStrict = strict1

transpose :: [Text] -> [Text]
transpose = strict1

uncons :: Text -> Maybe (Char, Text)
uncons = strict1

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text

unpack :: Text -> String
unpack = strict1

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = strict1

zip :: Text -> Text -> [(Char, Char)]
zip !_ _ = anything

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith _ !_ _ = anything

empty :: Text

foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a
foldlM' _ !_ !_ = anything

initsNE, tailsNE :: Text -> NonEmpty Text
tailsNE = strict1

isAscii :: Text -> Bool
isAscii = strict1

spanEndM, spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
spanEndM _ = strict1
spanM _ = strict1

show :: Show a => a -> Text

instance Hashable Text where hashWithSalt _ = strict1
