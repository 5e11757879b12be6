module Data.Binary (module Data.Binary, module Data.Word, Get, Put, getWord8, putWord8) where

import Base
import Data.Binary.Get (ByteOffset, Get, getWord8)
import Data.Binary.Put (Put, putWord8)
import Data.ByteString.Lazy (ByteString)
import Data.Word

class Binary t where
  put :: t -> Put
  get :: Get t
  putList :: [t] -> Put

class GBinaryGet f where
  gget :: Get (f t)

class GBinaryPut f where
  gput :: f t -> Put

decode :: Binary a => ByteString -> a
decodeFile :: Binary a => FilePath -> IO a
decodeFileOrFail :: Binary a => FilePath -> IO (Either (ByteOffset, String) a)
decodeOrFail :: Binary a => ByteString -> Either (ByteString, ByteOffset, String) (ByteString, ByteOffset, a)
encode :: Binary a => a -> ByteString
encodeFile :: Binary a => FilePath -> a -> IO ()
