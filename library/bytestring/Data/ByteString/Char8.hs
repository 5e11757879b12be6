module Data.ByteString.Char8 (module Data.ByteString.Char8, module Data.ByteString) where

import Base (Bool, Char, IO, Int, Maybe, String, foldlContents, strict1, strict2, strictElements, strictSpine)
import Data.ByteString hiding (filter, foldl', head, index, map, pack, uncons, unpack)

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
foldl' = foldlContents

lines, words :: ByteString -> [ByteString]
lines = strict1
words = strict1

unlines, unwords :: [ByteString] -> ByteString
unlines = strictSpine
unwords = strictSpine

split :: Char -> ByteString -> [ByteString]
split _ = strict1

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = strict1

putStrLn :: ByteString -> IO ()
