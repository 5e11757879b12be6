module Data.ByteString.Short where

import Base hiding (empty, index, length, null)
import Control.DeepSeq (NFData (..))
import Data.ByteString (ByteString)
import Data.Word (Word8)
import Foreign.C.String (CString, CStringLen)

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
