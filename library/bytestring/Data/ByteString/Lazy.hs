{-# LANGUAGE CPP #-}
-- Only the first chunk is certain to be evaluated: the analysis does not follow the others.
module Data.ByteString.Lazy
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count, cycle, drop,
    dropWhile, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find, findIndex, findIndexEnd,
    findIndices, foldl, foldl', foldl1, foldl1', foldlChunks, foldr, foldr1, foldrChunks, fromChunks, fromStrict,
    getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, head, index,
    init, inits, interact, intercalate, intersperse, isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL,
    mapAccumR, maximum, minimum, notElem, null, pack, partition, putStr, readFile, repeat, replicate, reverse,
    scanl, singleton, snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take, takeWhile,
    toChunks, toStrict, transpose, uncons, unfoldr, unpack, unsnoc, unzip, writeFile, zip, zipWith,
#if __GLASGOW_HASKELL__ > 900
    (!?), breakEnd, compareLength, dropEnd, dropWhileEnd, foldr', foldr1', indexMaybe, initsNE, packZipWith, scanl1,
    scanr, scanr1, spanEnd, tailsNE, takeEnd, takeWhileEnd,
#endif
  )
where

import Base (Bool, Eq (..), FilePath, IO, Int, IsString (..), Maybe, Monoid (..), NonEmpty, Ord (..), Ordering,
    Semigroup (..), action1, action2, anything, foldlStore, foldlStore', foldrStore, strict1, strict2)
import Control.DeepSeq (NFData (..))
import qualified Data.ByteString as Strict
import Data.Hashable (Hashable (..))
import Data.Int (Int64)
import Data.Word (Word8)
import System.IO (Handle)

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

data ByteString

instance Semigroup ByteString where
  left <> _ = strict1 left

instance Monoid ByteString where
  mempty = empty
  mconcat = strict1

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = foldrStore

foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = foldlStore

foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' step !start bytes = foldlStore' step start bytes

foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks = foldrStore

foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks step !start bytes = foldlStore' step start bytes

readFile :: FilePath -> IO ByteString
readFile path = action1 path

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path bytes = action2 path bytes
appendFile path bytes = action2 path bytes

putStr :: ByteString -> IO ()
putStr bytes = action1 bytes

instance Eq ByteString where (==) = strict2
instance Ord ByteString where compare = strict2
instance NFData ByteString where rnf = strict1
instance IsString ByteString where fromString = strict1

all, any :: (Word8 -> Bool) -> ByteString -> Bool
all _ = strict1
any _ = strict1

append :: ByteString -> ByteString -> ByteString
append !_ _ = anything

break, partition, span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break _ = strict1
partition _ = strict1
span _ = strict1

concat :: [ByteString] -> ByteString
concat = strict1

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap _ = strict1

cons, cons', intersperse :: Word8 -> ByteString -> ByteString
cons !_ _ = anything
cons' = strict2
intersperse _ = strict1

copy, cycle, init, reverse, tail :: ByteString -> ByteString
copy = strict1
cycle = strict1
init = strict1
reverse = strict1
tail = strict1

count :: Word8 -> ByteString -> Int64
count _ = strict1

drop, take :: Int64 -> ByteString -> ByteString
drop = strict2
take !_ _ = anything

dropWhile, filter, takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile _ = strict1
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: Word8 -> ByteString -> Bool
elem _ = strict1
notElem _ = strict1

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndex _ = strict1
elemIndexEnd _ = strict1

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices _ = strict1

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find _ = strict1

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex _ = strict1
findIndexEnd _ = strict1

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices _ = strict1

foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks = strict1

fromStrict :: Strict.ByteString -> ByteString
fromStrict = strict1

group, inits, tails :: ByteString -> [ByteString]
group = strict1

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy _ = strict1

hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet _ number = action1 number
hGetNonBlocking _ number = action1 number

hPut, hPutStr :: Handle -> ByteString -> IO ()
hPut _ bytes = action1 bytes
hPutStr _ bytes = action1 bytes

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking _ bytes = action1 bytes

head, last, maximum, minimum :: ByteString -> Word8
head = strict1
last = strict1
maximum = strict1
minimum = strict1

index :: ByteString -> Int64 -> Word8
index = strict2

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate _ = strict1

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf !_ _ = anything
isSuffixOf !_ _ = anything

length :: ByteString -> Int64
length = strict1

map :: (Word8 -> Word8) -> ByteString -> ByteString
map _ = strict1

mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

null :: ByteString -> Bool
null = strict1

pack :: [Word8] -> ByteString
pack = strict1

repeat, singleton :: Word8 -> ByteString
singleton = strict1

replicate :: Int64 -> Word8 -> ByteString
replicate !_ _ = anything

snoc :: ByteString -> Word8 -> ByteString
snoc !_ _ = anything

split :: Word8 -> ByteString -> [ByteString]
split _ = strict1

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt !_ _ = anything

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith _ = strict1

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix !_ _ = anything
stripSuffix !_ _ = anything

toChunks :: ByteString -> [Strict.ByteString]
toChunks = strict1

toStrict :: ByteString -> Strict.ByteString
toStrict = strict1

transpose :: [ByteString] -> [ByteString]
transpose = strict1

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = strict1

unpack :: ByteString -> [Word8]
unpack = strict1

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = strict1

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip !_ _ = anything

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith _ !_ _ = anything

empty :: ByteString
getContents :: IO ByteString
hGetContents :: Handle -> IO ByteString
interact :: (ByteString -> ByteString) -> IO ()
iterate :: (Word8 -> Word8) -> Word8 -> ByteString
scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)

(!?), indexMaybe :: ByteString -> Int64 -> Maybe Word8
(!?) _ = strict1
indexMaybe _ = strict1

breakEnd, spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd _ = strict1
spanEnd _ = strict1

compareLength :: ByteString -> Int64 -> Ordering
compareLength _ = strict1

dropEnd, takeEnd :: Int64 -> ByteString -> ByteString
dropEnd = strict2
takeEnd !_ _ = anything

dropWhileEnd, takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhileEnd _ = strict1
takeWhileEnd _ = strict1

foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr' _ !_ !_ = anything

foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1' _ = strict1

initsNE, tailsNE :: ByteString -> NonEmpty ByteString
tailsNE = strict1

packZipWith :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString -> ByteString
packZipWith _ !_ _ = anything

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 _ = strict1
scanr1 _ = strict1

scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanr _ _ = strict1

instance Hashable ByteString where hashWithSalt _ = strict1
