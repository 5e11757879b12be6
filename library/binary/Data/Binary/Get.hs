module Data.Binary.Get
  ( ByteOffset, Decoder (..), Get, bytesRead, getByteString, getBytes, getDoublebe, getDoublehost, getDoublele,
    getFloatbe, getFloathost, getFloatle, getInt16be, getInt16host, getInt16le, getInt32be, getInt32host,
    getInt32le, getInt64be, getInt64host, getInt64le, getInt8, getInthost, getLazyByteString, getLazyByteStringNul,
    getRemainingLazyByteString, getWord16be, getWord16host, getWord16le, getWord32be, getWord32host, getWord32le,
    getWord64be, getWord64host, getWord64le, getWord8, getWordhost, isEmpty, isolate, label, lookAhead, lookAheadE,
    lookAheadM, pushChunk, pushChunks, pushEndOfInput, remaining, runGet, runGetIncremental, runGetOrFail,
    runGetState, skip
  )
where

import Base hiding (remaining)
import Data.ByteString (ByteString)
import qualified Data.ByteString.Lazy
import Data.Int (Int16, Int32, Int64, Int8)
import Data.Word (Word16, Word32, Word64, Word8)

type ByteOffset = Int64

data Decoder a
  = Fail !ByteString !ByteOffset String
  | Partial (Maybe ByteString -> Decoder a)
  | Done !ByteString !ByteOffset a

pushChunk :: Decoder a -> ByteString -> Decoder a
pushChunk !_ _ = anything

pushChunks :: Decoder a -> Data.ByteString.Lazy.ByteString -> Decoder a
pushChunks = strict2

pushEndOfInput :: Decoder a -> Decoder a
pushEndOfInput = strict1

runGet :: Get a -> Data.ByteString.Lazy.ByteString -> a
runGet !_ _ = anything

runGetIncremental :: Get a -> Decoder a
runGetIncremental = strict1

runGetOrFail ::
  Get a -> Data.ByteString.Lazy.ByteString ->
  Either (Data.ByteString.Lazy.ByteString, ByteOffset, String) (Data.ByteString.Lazy.ByteString, ByteOffset, a)
runGetOrFail !_ _ = anything

runGetState ::
  Get a -> Data.ByteString.Lazy.ByteString -> ByteOffset -> (a, Data.ByteString.Lazy.ByteString, ByteOffset)
runGetState !_ _ _ = anything

isolate :: Int -> Get a -> Get a
isolate !_ _ = anything

getDoublebe, getDoublehost, getDoublele :: Get Double
getFloatbe, getFloathost, getFloatle :: Get Float
getInt16be, getInt16host, getInt16le :: Get Int16
getInt32be, getInt32host, getInt32le :: Get Int32
getInt64be, getInt64host, getInt64le, bytesRead, remaining :: Get Int64
getInt8 :: Get Int8
getInthost :: Get Int
getLazyByteString :: Int64 -> Get Data.ByteString.Lazy.ByteString
getLazyByteStringNul, getRemainingLazyByteString :: Get Data.ByteString.Lazy.ByteString
getWord16be, getWord16host, getWord16le :: Get Word16
getWord32be, getWord32host, getWord32le :: Get Word32
getWord64be, getWord64host, getWord64le :: Get Word64
getWord8 :: Get Word8
getWordhost :: Get Word
skip :: Int -> Get ()
getByteString, getBytes :: Int -> Get ByteString
isEmpty :: Get Bool
label :: String -> Get a -> Get a
lookAhead :: Get a -> Get a
lookAheadE :: Get (Either a b) -> Get (Either a b)
lookAheadM :: Get (Maybe a) -> Get (Maybe a)

-- A decoder is a function. Running one runs its first part, and whether the rest runs depends on the input.
newtype Get a = Get (() -> ())

startingWith :: Get a -> Get b
startingWith (Get first) = Get (\input -> first input)

instance Functor Get where
  fmap _ decoder = startingWith decoder

instance Applicative Get where
  pure _ = anything
  first <*> _ = startingWith first

instance Monad Get where
  first >>= _ = startingWith first
