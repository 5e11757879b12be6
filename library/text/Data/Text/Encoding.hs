{-# LANGUAGE CPP #-}
module Data.Text.Encoding
  ( Decoding, decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16BEWith, decodeUtf16LE, decodeUtf16LEWith,
    decodeUtf32BE, decodeUtf32BEWith, decodeUtf32LE, decodeUtf32LEWith, decodeUtf8, decodeUtf8', decodeUtf8With,
    encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8, encodeUtf8Builder,
    encodeUtf8BuilderEscaped, streamDecodeUtf8, streamDecodeUtf8With,
#if __GLASGOW_HASKELL__ > 900
    decodeASCII', decodeASCIIPrefix, decodeUtf8Lenient,
#endif
  )
where

import Base
import Data.ByteString (ByteString)
import Data.ByteString.Builder (Builder)
import Data.ByteString.Builder.Prim (BoundedPrim)
import Data.Text (Text)
import Data.Text.Encoding.Error (OnDecodeError, UnicodeException)
import Data.Word (Word8)

data Decoding

instance Show Decoding where showsPrec _ = showsAtom

decodeASCII, decodeLatin1, decodeUtf16BE, decodeUtf16LE, decodeUtf32BE, decodeUtf32LE, decodeUtf8 ::
  ByteString -> Text
decodeASCII = strict1
decodeLatin1 = strict1
decodeUtf16BE = strict1
decodeUtf16LE = strict1
decodeUtf32BE = strict1
decodeUtf32LE = strict1
decodeUtf8 = strict1

decodeUtf16BEWith, decodeUtf16LEWith, decodeUtf32BEWith, decodeUtf32LEWith, decodeUtf8With ::
  OnDecodeError -> ByteString -> Text
decodeUtf16BEWith _ = strict1
decodeUtf16LEWith _ = strict1
decodeUtf32BEWith _ = strict1
decodeUtf32LEWith _ = strict1
decodeUtf8With _ = strict1

encodeUtf16BE, encodeUtf16LE, encodeUtf32BE, encodeUtf32LE, encodeUtf8 :: Text -> ByteString
encodeUtf16BE = strict1
encodeUtf16LE = strict1
encodeUtf32BE = strict1
encodeUtf32LE = strict1
encodeUtf8 = strict1

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = strict1

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With _ = strict1

decodeUtf8' :: ByteString -> Either UnicodeException Text
encodeUtf8Builder :: Text -> Builder
encodeUtf8BuilderEscaped :: BoundedPrim Word8 -> Text -> Builder

decodeASCII' :: ByteString -> Maybe Text
decodeASCII' = strict1

decodeASCIIPrefix :: ByteString -> (Text, ByteString)
decodeASCIIPrefix = strict1

decodeUtf8Lenient :: ByteString -> Text
decodeUtf8Lenient = strict1
