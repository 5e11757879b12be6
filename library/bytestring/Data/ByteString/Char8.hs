{-# LANGUAGE CPP #-}
module Data.ByteString.Char8
  ( all, any, break, breakEnd, concatMap, cons, count, dropSpace, dropWhile, dropWhileEnd, elem, elemIndex,
    elemIndexEnd, elemIndices, filter, find, findIndex, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr',
    foldr1, foldr1', groupBy, hPutStrLn, head, index, intersperse, last, lines, map, mapAccumL, mapAccumR, maximum,
    minimum, notElem, pack, partition, putStrLn, readInt, readInteger, replicate, scanl, scanl1, scanr, scanr1,
    singleton, snoc, span, spanEnd, split, splitWith, strip, takeWhile, takeWhileEnd, uncons, unfoldr, unfoldrN,
    unlines, unpack, unsnoc, unwords, unzip, words, zip, zipWith, ByteString, append, appendFile, breakSubstring,
    concat, copy, drop, empty, getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome,
    hPut, hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length,
    null, packCString, packCStringLen, putStr, readFile, reverse, sort, splitAt, stripPrefix, stripSuffix, tail,
    tails, take, transpose, useAsCString, useAsCStringLen, writeFile,
#if __GLASGOW_HASKELL__ > 900
    (!?), dropEnd, findIndexEnd, indexMaybe, initsNE, packZipWith, readInt16, readInt32, readInt64, readInt8,
    readNatural, readWord, readWord16, readWord32, readWord64, readWord8, tailsNE, takeEnd,
#endif
  )
where

import Base (Bool, Char, IO, Int, Integer, Maybe, String, Word (..), action1, anything, foldlStore, foldlStore',
    foldrStore, strict1, strict2, strictElements)
import Data.ByteString (ByteString, append, appendFile, breakSubstring, concat, copy, drop, dropEnd, empty,
    getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking,
    hPutStr, init, inits, initsNE, interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null,
    packCString, packCStringLen, putStr, readFile, reverse, sort, splitAt, stripPrefix, stripSuffix, tail, tails,
    tailsNE, take, takeEnd, transpose, useAsCString, useAsCStringLen, writeFile)
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)
import Numeric.Natural (Natural)
import System.IO (Handle)

infixr 5 `cons`
infixl 5 `snoc`

pack :: String -> ByteString
pack = strictElements

unpack :: ByteString -> [Char]
unpack = strict1

head :: ByteString -> Char
head = strict1

index :: ByteString -> Int -> Char
index = strict2

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = strict1

map :: (Char -> Char) -> ByteString -> ByteString
map _ = strict1

filter, takeWhile, dropWhile :: (Char -> Bool) -> ByteString -> ByteString
filter _ = strict1
takeWhile _ = strict1
dropWhile _ = strict1

foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' step !start bytes = foldlStore' step start bytes

lines, words :: ByteString -> [ByteString]
lines = strict1
words = strict1

unlines, unwords :: [ByteString] -> ByteString
unlines = strictElements
unwords = strictElements

split :: Char -> ByteString -> [ByteString]
split _ = strict1

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = strict1

singleton :: Char -> ByteString
singleton = strict1

cons :: Char -> ByteString -> ByteString
cons = strict2

snoc :: ByteString -> Char -> ByteString
snoc = strict2

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr = foldrStore

foldl :: (a -> Char -> a) -> a -> ByteString -> a
foldl = foldlStore

elem, notElem :: Char -> ByteString -> Bool
elem _ = strict1
notElem _ = strict1

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndex _ = strict1
elemIndexEnd _ = strict1

count :: Char -> ByteString -> Int
count _ = strict1

putStrLn :: ByteString -> IO ()
putStrLn bytes = action1 bytes

all, any :: (Char -> Bool) -> ByteString -> Bool
all _ = strict1
any _ = strict1

break, breakEnd, partition, span, spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd _ = strict1
partition _ = strict1
spanEnd _ = strict1

dropSpace, strip :: ByteString -> ByteString
dropSpace = strict1
strip = strict1

dropWhileEnd, takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd _ = strict1
takeWhileEnd _ = strict1

elemIndices :: Char -> ByteString -> [Int]
elemIndices _ = strict1

find :: (Char -> Bool) -> ByteString -> Maybe Char
find _ = strict1

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex _ = strict1

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices _ = strict1

foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr' _ !_ !_ = anything

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy _ = strict1

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn _ bytes = action1 bytes

intersperse :: Char -> ByteString -> ByteString
intersperse _ = strict1

last, maximum, minimum :: ByteString -> Char
last = strict1
maximum = strict1
minimum = strict1

mapAccumL, mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL _ _ = strict1
mapAccumR _ _ = strict1

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = strict1

replicate :: Int -> Char -> ByteString
replicate !_ _ = anything

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl _ _ = strict1
scanr _ _ = strict1

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 _ = strict1
scanr1 _ = strict1

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith _ = strict1

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN !_ _ _ = anything

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = strict1

zip :: ByteString -> ByteString -> [(Char, Char)]
zip !_ _ = anything

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith _ !_ _ = anything

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unzip :: [(Char, Char)] -> (ByteString, ByteString)

(!?), indexMaybe :: ByteString -> Int -> Maybe Char
(!?) _ = strict1
indexMaybe _ = strict1

findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int
findIndexEnd _ = strict1

packZipWith :: (Char -> Char -> Char) -> ByteString -> ByteString -> ByteString
packZipWith _ !_ !_ = anything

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
