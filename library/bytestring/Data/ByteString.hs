{-# LANGUAGE CPP #-}
module Data.ByteString
  ( ByteString, all, any, append, appendFile, break, breakEnd, breakSubstring, concat, concatMap, cons, copy, count,
    drop, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find, findIndex,
    findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', getContents, getLine,
    group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, head,
    index, init, inits, interact, intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, last, length, map,
    mapAccumL, mapAccumR, maximum, minimum, notElem, null, pack, packCString, packCStringLen, partition, putStr,
    readFile, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, sort, span, spanEnd, split,
    splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take, takeWhile, takeWhileEnd, transpose, uncons,
    unfoldr, unfoldrN, unpack, unsnoc, unzip, useAsCString, useAsCStringLen, writeFile, zip, zipWith,
#if __GLASGOW_HASKELL__ > 900
    (!?), dropEnd, fromFilePath, indexMaybe, initsNE, isValidUtf8, packZipWith, tailsNE, takeEnd, toFilePath,
#endif
  )
where

import Base (Bool, Eq (..), FilePath, IO, Int, IsString (..), Maybe, Monoid (..), NonEmpty, Ord (..),
    Semigroup (..), Show (..), action1, action2, anything, foldlStore, foldlStore', foldrStore, strict1, strict2,
    strictElements)
import Control.DeepSeq (NFData (..))
import Data.Hashable (Hashable (..))
import Data.Word (Word8)
import Foreign.C.String (CString, CStringLen)
import System.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

data ByteString

instance Eq ByteString where
  (==) = strict2

instance Ord ByteString where
  compare = strict2

instance Show ByteString where
  showsPrec = anything

instance Semigroup ByteString where
  (<>) = strict2

instance Monoid ByteString where
  mempty = empty
  mconcat = strictElements

instance IsString ByteString where
  fromString = strictElements

empty :: ByteString

null :: ByteString -> Bool
null = strict1

length :: ByteString -> Int
length = strict1

append :: ByteString -> ByteString -> ByteString
append = strict2

concat :: [ByteString] -> ByteString
concat = strictElements

tail, init, reverse :: ByteString -> ByteString
tail = strict1
init = strict1
reverse = strict1

take, drop :: Int -> ByteString -> ByteString
take = strict2
drop = strict2

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = strict2

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf = strict2
isSuffixOf = strict2

pack :: [Word8] -> ByteString
pack = strictElements

unpack :: ByteString -> [Word8]
unpack = strict1

head :: ByteString -> Word8
head = strict1

index :: ByteString -> Int -> Word8
index = strict2

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = strict1

map :: (Word8 -> Word8) -> ByteString -> ByteString
map _ = strict1

filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter _ = strict1

foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' step !start bytes = foldlStore' step start bytes

singleton :: Word8 -> ByteString
singleton = strict1

cons :: Word8 -> ByteString -> ByteString
cons = strict2

snoc :: ByteString -> Word8 -> ByteString
snoc = strict2

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate _ = strictElements

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = foldrStore

foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = foldlStore

elem, notElem :: Word8 -> ByteString -> Bool
elem _ = strict1
notElem _ = strict1

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndex _ = strict1
elemIndexEnd _ = strict1

count :: Word8 -> ByteString -> Int
count _ = strict1

readFile :: FilePath -> IO ByteString
readFile path = action1 path

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path bytes = action2 path bytes
appendFile path bytes = action2 path bytes

putStr :: ByteString -> IO ()
putStr bytes = action1 bytes

instance NFData ByteString where rnf = strict1

all, any :: (Word8 -> Bool) -> ByteString -> Bool
all _ = strict1
any _ = strict1

break, breakEnd, partition, span, spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd _ = strict1
partition _ = strict1
spanEnd _ = strict1

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring !_ _ = anything

copy, sort :: ByteString -> ByteString
copy = strict1
sort = strict1

dropWhile, dropWhileEnd, takeWhile, takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile _ = strict1
dropWhileEnd _ = strict1
takeWhile _ = strict1
takeWhileEnd _ = strict1

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices _ = strict1

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find _ = strict1

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex _ = strict1
findIndexEnd _ = strict1

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices _ = strict1

foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr' _ !_ !_ = anything

group, inits, tails :: ByteString -> [ByteString]
group = strict1

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy _ = strict1

hGet, hGetNonBlocking, hGetSome :: Handle -> Int -> IO ByteString
hGet _ number = action1 number
hGetNonBlocking _ number = action1 number
hGetSome _ number = action1 number

hGetContents, hGetLine :: Handle -> IO ByteString
hGetContents handle = action1 handle
hGetLine handle = action1 handle

hPut, hPutStr :: Handle -> ByteString -> IO ()
hPut _ bytes = action1 bytes
hPutStr _ bytes = action1 bytes

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking _ bytes = action1 bytes

intersperse :: Word8 -> ByteString -> ByteString
intersperse _ = strict1

isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf !_ _ = anything

last, maximum, minimum :: ByteString -> Word8
last = strict1
maximum = strict1
minimum = strict1

mapAccumL, mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

packCString :: CString -> IO ByteString
packCString text = action1 text

packCStringLen :: CStringLen -> IO ByteString
packCStringLen text = action1 text

replicate :: Int -> Word8 -> ByteString
replicate !_ _ = anything

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl _ _ = strict1
scanr _ _ = strict1

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 _ = strict1
scanr1 _ = strict1

split :: Word8 -> ByteString -> [ByteString]
split _ = strict1

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith _ = strict1

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = strict2
stripSuffix = strict2

transpose :: [ByteString] -> [ByteString]
transpose = strict1

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN !_ _ _ = anything

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = strict1

useAsCString :: ByteString -> (CString -> IO a) -> IO a
useAsCString bytes function = action2 bytes function

useAsCStringLen :: ByteString -> (CStringLen -> IO a) -> IO a
useAsCStringLen bytes function = action2 bytes function

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip !_ _ = anything

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith _ !_ _ = anything

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
getContents, getLine :: IO ByteString
interact :: (ByteString -> ByteString) -> IO ()
unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unzip :: [(Word8, Word8)] -> (ByteString, ByteString)

(!?), indexMaybe :: ByteString -> Int -> Maybe Word8
(!?) _ = strict1
indexMaybe _ = strict1

dropEnd, takeEnd :: Int -> ByteString -> ByteString
dropEnd = strict2
takeEnd = strict2

initsNE, tailsNE :: ByteString -> NonEmpty ByteString
initsNE = strict1
tailsNE = strict1

isValidUtf8 :: ByteString -> Bool
isValidUtf8 = strict1

packZipWith :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString -> ByteString
packZipWith _ !_ !_ = anything

fromFilePath :: FilePath -> IO ByteString
toFilePath :: ByteString -> IO FilePath

instance Hashable ByteString where hashWithSalt _ = strict1
