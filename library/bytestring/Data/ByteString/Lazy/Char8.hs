{-# LANGUAGE CPP #-}
module Data.ByteString.Lazy.Char8
  ( all, any, break, concatMap, cons, cons', count, dropWhile, elem, elemIndex, elemIndices, filter, find,
    findIndex, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1, groupBy, hPutStrLn, head, index,
    intersperse, iterate, last, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem, pack, partition,
    putStrLn, readInt, readInteger, repeat, replicate, scanl, singleton, snoc, span, split, splitWith, takeWhile,
    uncons, unfoldr, unlines, unpack, unsnoc, unwords, words, zip, zipWith, ByteString, append, appendFile, concat,
    copy, cycle, drop, empty, fromChunks, fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut,
    hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isPrefixOf, isSuffixOf, length, null, putStr,
    readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take, toChunks, toStrict, transpose,
    writeFile,
#if __GLASGOW_HASKELL__ > 900
    (!?), breakEnd, compareLength, dropEnd, dropWhileEnd, elemIndexEnd, findIndexEnd, foldr', foldr1', indexMaybe,
    initsNE, packZipWith, readInt16, readInt32, readInt64, readInt8, readNatural, readWord, readWord16, readWord32,
    readWord64, readWord8, scanl1, scanr, scanr1, spanEnd, tailsNE, takeEnd, takeWhileEnd, unzip,
#endif
  )
where

import Base hiding (all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, empty, filter,
    foldl, foldl', foldl1, foldr, foldr', foldr1, getContents, head, index, init, interact, iterate, last, length,
    lines, map, maximum, minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl,
    scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip, words, writeFile, zip,
    zipWith)
import Data.ByteString.Lazy (ByteString, append, appendFile, compareLength, concat, copy, cycle, drop, dropEnd,
    empty, fromChunks, fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking,
    hPutStr, init, inits, initsNE, interact, intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile,
    reverse, splitAt, stripPrefix, stripSuffix, tail, tails, tailsNE, take, takeEnd, toChunks, toStrict, transpose,
    writeFile)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)
import System.IO (Handle)

infixr 5 `cons`, `cons'`
infixl 5 `snoc`

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr = foldrStore

foldl :: (a -> Char -> a) -> a -> ByteString -> a
foldl = foldlStore

foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' step !start bytes = foldlStore' step start bytes

putStrLn :: ByteString -> IO ()
putStrLn bytes = action1 bytes

all, any :: (Char -> Bool) -> ByteString -> Bool
all _ = strict1
any _ = strict1

break, partition, span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break _ = strict1
partition _ = strict1
span _ = strict1

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap _ = strict1

cons, cons', intersperse :: Char -> ByteString -> ByteString
cons !_ _ = anything
cons' = strict2
intersperse _ = strict1

count :: Char -> ByteString -> Int64
count _ = strict1

dropWhile, filter, takeWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile _ = strict1
filter _ = strict1
takeWhile _ = strict1

elem, notElem :: Char -> ByteString -> Bool
elem _ = strict1
notElem _ = strict1

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex _ = strict1

elemIndices :: Char -> ByteString -> [Int64]
elemIndices _ = strict1

find :: (Char -> Bool) -> ByteString -> Maybe Char
find _ = strict1

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex _ = strict1

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices _ = strict1

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy _ = strict1

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn _ bytes = action1 bytes

head, last, maximum, minimum :: ByteString -> Char
head = strict1
last = strict1
maximum = strict1
minimum = strict1

index :: ByteString -> Int64 -> Char
index = strict2

lines, words :: ByteString -> [ByteString]
lines = strict1
words = strict1

map :: (Char -> Char) -> ByteString -> ByteString
map _ = strict1

mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

pack :: [Char] -> ByteString
pack = strict1

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = strict1

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = strict1

repeat, singleton :: Char -> ByteString
singleton = strict1

replicate :: Int64 -> Char -> ByteString
replicate !_ _ = anything

snoc :: ByteString -> Char -> ByteString
snoc !_ _ = anything

split :: Char -> ByteString -> [ByteString]
split _ = strict1

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith _ = strict1

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = strict1

unlines, unwords :: [ByteString] -> ByteString
unlines = strict1
unwords = strict1

unpack :: ByteString -> [Char]
unpack = strict1

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = strict1

zip :: ByteString -> ByteString -> [(Char, Char)]
zip !_ _ = anything

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith _ !_ _ = anything

iterate :: (Char -> Char) -> Char -> ByteString
scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString

(!?), indexMaybe :: ByteString -> Int64 -> Maybe Char
(!?) _ = strict1
indexMaybe _ = strict1

breakEnd, spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd _ = strict1
spanEnd _ = strict1

dropWhileEnd, takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd _ = strict1
takeWhileEnd _ = strict1

elemIndexEnd :: Char -> ByteString -> Maybe Int64
elemIndexEnd _ = strict1

findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndexEnd _ = strict1

foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr' _ !_ !_ = anything

foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr1' _ = strict1

packZipWith :: (Char -> Char -> Char) -> ByteString -> ByteString -> ByteString
packZipWith _ !_ _ = anything

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 _ = strict1
scanr1 _ = strict1

scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr _ _ = strict1

readInt16 :: ByteString -> Maybe (Int16, ByteString)
readInt16 = strict1

readInt32 :: ByteString -> Maybe (Int32, ByteString)
readInt32 = strict1

readInt64 :: ByteString -> Maybe (Int64, ByteString)
readInt64 = strict1

readInt8 :: ByteString -> Maybe (Int8, ByteString)
readInt8 = strict1

readWord :: ByteString -> Maybe (Word, ByteString)
readWord = strict1

readWord16 :: ByteString -> Maybe (Word16, ByteString)
readWord16 = strict1

readWord32 :: ByteString -> Maybe (Word32, ByteString)
readWord32 = strict1

readWord64 :: ByteString -> Maybe (Word64, ByteString)
readWord64 = strict1

readWord8 :: ByteString -> Maybe (Word8, ByteString)
readWord8 = strict1

readNatural :: ByteString -> Maybe (Natural, ByteString)
readNatural = strict1

unzip :: [(Char, Char)] -> (ByteString, ByteString)
