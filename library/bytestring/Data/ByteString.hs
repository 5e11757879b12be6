module Data.ByteString where

import Base (Bool, Eq (..), IO, Int, IsString (..), Maybe, Monoid (..), Ord (..), Semigroup (..), Show (..))
import Base (FilePath, anything, foldlContents, strict1, strict2, strictElements, strictSpine)
import Data.Word (Word8)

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
concat = strictSpine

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

getContents :: IO ByteString
readFile :: FilePath -> IO ByteString
writeFile :: FilePath -> ByteString -> IO ()
putStr :: ByteString -> IO ()

-- Data.ByteString.Char8 has its own versions of the rest.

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
foldl' = foldlContents
