module Data.ByteString.Lazy.Char8
  ( module Data.ByteString.Lazy.Char8, ByteString, append, appendFile, concat, copy, cycle, drop, empty, fromChunks,
    fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init,
    inits, interact, intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt,
    stripPrefix, stripSuffix, tail, tails, take, toChunks, toStrict, transpose, writeFile
  )
where

import Base (Bool, Char, IO, Int, Integer, Maybe, action1, anything, foldlStore, foldlStore', foldrStore, strict1,
    strict2)
import Data.ByteString.Lazy (ByteString, append, appendFile, concat, copy, cycle, drop, empty, fromChunks,
    fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init,
    inits, interact, intercalate, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt,
    stripPrefix, stripSuffix, tail, tails, take, toChunks, toStrict, transpose, writeFile)
import Data.Int (Int64)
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
