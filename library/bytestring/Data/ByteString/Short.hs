{-# LANGUAGE CPP #-}
module Data.ByteString.Short
  ( ShortByteString, empty, fromShort, index, length, null, pack, packCString, packCStringLen, toShort, unpack,
    useAsCString, useAsCStringLen,
#if __GLASGOW_HASKELL__ > 900
    (!?), all, any, append, break, breakEnd, breakSubstring, concat, cons, count, drop, dropEnd, dropWhile,
    dropWhileEnd, elem, elemIndex, elemIndices, filter, find, findIndex, findIndices, foldl, foldl', foldl1,
    foldl1', foldr, foldr', foldr1, foldr1', head, indexMaybe, init, intercalate, isInfixOf, isPrefixOf, isSuffixOf,
    isValidUtf8, last, map, partition, replicate, reverse, singleton, snoc, span, spanEnd, split, splitAt,
    splitWith, stripPrefix, stripSuffix, tail, take, takeEnd, takeWhile, takeWhileEnd, uncons, unfoldr, unfoldrN,
    unsnoc,
#endif
  )
where

import Base hiding (all, any, break, concat, drop, dropWhile, elem, empty, filter, foldl, foldl', foldl1, foldr,
    foldr', foldr1, head, index, init, last, length, map, null, replicate, reverse, span, splitAt, tail, take,
    takeWhile)
import Control.DeepSeq (NFData (..))
import Data.ByteString (ByteString)
import Data.Word (Word8)
import Foreign.C.String (CString, CStringLen)

infixr 5 `cons`
infixl 5 `snoc`

data ShortByteString

pack :: [Word8] -> ShortByteString
pack = strictElements

instance Eq ShortByteString where (==) = strict2
instance Ord ShortByteString where compare = strict2

instance Monoid ShortByteString where
  mempty = anything
  mconcat = strict1

instance Semigroup ShortByteString where (<>) = strict2
instance NFData ShortByteString where rnf = strict1
instance IsString ShortByteString where fromString = strict1

fromShort :: ShortByteString -> ByteString
fromShort = strict1

index :: ShortByteString -> Int -> Word8
index = strict2

length :: ShortByteString -> Int
length = strict1

null :: ShortByteString -> Bool
null = strict1

packCString :: CString -> IO ShortByteString
packCString text = action1 text

packCStringLen :: CStringLen -> IO ShortByteString
packCStringLen text = action1 text

toShort :: ByteString -> ShortByteString
toShort = strict1

unpack :: ShortByteString -> [Word8]
unpack = strict1

useAsCString :: ShortByteString -> (CString -> IO a) -> IO a
useAsCString text function = action2 text function

useAsCStringLen :: ShortByteString -> (CStringLen -> IO a) -> IO a
useAsCStringLen text function = action2 text function

empty :: ShortByteString

(!?), indexMaybe :: ShortByteString -> Int -> Maybe Word8
(!?) _ = strict1
indexMaybe _ = strict1

all, any :: (Word8 -> Bool) -> ShortByteString -> Bool
all _ = strict1
any _ = strict1

append :: ShortByteString -> ShortByteString -> ShortByteString
append = strict2

break, breakEnd, partition, span, spanEnd :: (Word8 -> Bool) -> ShortByteString -> (ShortByteString, ShortByteString)
breakEnd _ = strict1
partition _ = strict1
spanEnd _ = strict1

breakSubstring :: ShortByteString -> ShortByteString -> (ShortByteString, ShortByteString)
breakSubstring !_ _ = anything

concat :: [ShortByteString] -> ShortByteString
concat = strict1

cons :: Word8 -> ShortByteString -> ShortByteString
cons = strict2

count :: Word8 -> ShortByteString -> Int
count = strict2

drop, dropEnd, take, takeEnd :: Int -> ShortByteString -> ShortByteString
drop = strict2
dropEnd = strict2
take = strict2
takeEnd = strict2

dropWhile, dropWhileEnd, filter, takeWhile, takeWhileEnd :: (Word8 -> Bool) -> ShortByteString -> ShortByteString
dropWhile _ = strict1
dropWhileEnd _ = strict1
filter _ = strict1
takeWhile _ = strict1
takeWhileEnd _ = strict1

elem :: Word8 -> ShortByteString -> Bool
elem = strict2

elemIndex :: Word8 -> ShortByteString -> Maybe Int
elemIndex = strict2

elemIndices :: Word8 -> ShortByteString -> [Int]
elemIndices _ = strict1

find :: (Word8 -> Bool) -> ShortByteString -> Maybe Word8
find _ = strict1

findIndex :: (Word8 -> Bool) -> ShortByteString -> Maybe Int
findIndex _ = strict1

findIndices :: (Word8 -> Bool) -> ShortByteString -> [Int]
findIndices _ = strict1

foldl, foldl' :: (a -> Word8 -> a) -> a -> ShortByteString -> a
foldl _ _ = strict1
foldl' _ !_ !_ = anything

foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ShortByteString -> Word8
foldl1 _ = strict1
foldl1' _ = strict1
foldr1 _ = strict1
foldr1' _ = strict1

foldr, foldr' :: (Word8 -> a -> a) -> a -> ShortByteString -> a
foldr _ _ = strict1
foldr' _ !_ !_ = anything

head, last :: ShortByteString -> Word8
head = strict1
last = strict1

init, reverse, tail :: ShortByteString -> ShortByteString
init = strict1
reverse = strict1
tail = strict1

intercalate :: ShortByteString -> [ShortByteString] -> ShortByteString
intercalate _ = strict1

isInfixOf, isPrefixOf, isSuffixOf :: ShortByteString -> ShortByteString -> Bool
isInfixOf !_ _ = anything
isPrefixOf !_ _ = anything
isSuffixOf !_ _ = anything

isValidUtf8 :: ShortByteString -> Bool
isValidUtf8 = strict1

map :: (Word8 -> Word8) -> ShortByteString -> ShortByteString
map _ = strict1

replicate :: Int -> Word8 -> ShortByteString
replicate !_ _ = anything

singleton :: Word8 -> ShortByteString
singleton = strict1

snoc :: ShortByteString -> Word8 -> ShortByteString
snoc = strict2

split :: Word8 -> ShortByteString -> [ShortByteString]
split _ = strict1

splitAt :: Int -> ShortByteString -> (ShortByteString, ShortByteString)
splitAt !_ _ = anything

splitWith :: (Word8 -> Bool) -> ShortByteString -> [ShortByteString]
splitWith _ = strict1

stripPrefix, stripSuffix :: ShortByteString -> ShortByteString -> Maybe ShortByteString
stripPrefix !_ _ = anything
stripSuffix !_ _ = anything

uncons :: ShortByteString -> Maybe (Word8, ShortByteString)
uncons = strict1

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ShortByteString
unfoldr !_ _ = anything

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ShortByteString, Maybe a)
unfoldrN !_ _ _ = anything

unsnoc :: ShortByteString -> Maybe (ShortByteString, Word8)
unsnoc = strict1
