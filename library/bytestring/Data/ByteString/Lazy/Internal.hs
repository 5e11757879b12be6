module Data.ByteString.Lazy.Internal
  ( module Data.ByteString.Lazy.Internal, ByteString, foldlChunks, foldrChunks
  )
where

import Base
import qualified Data.ByteString
import Data.ByteString.Lazy (ByteString, foldlChunks, foldrChunks)

chunk :: Data.ByteString.ByteString -> ByteString -> ByteString
chunk !_ _ = anything

chunkOverhead, defaultChunkSize, smallChunkSize :: Int
