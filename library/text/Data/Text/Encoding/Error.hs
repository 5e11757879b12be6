module Data.Text.Encoding.Error where

import Base
import Control.DeepSeq (NFData (..))
import Data.Word (Word8)

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

type OnError a b = String -> Maybe a -> Maybe b

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)

instance Eq UnicodeException where (==) = strict2
instance Show UnicodeException where showsPrec _ = showsAtom
instance NFData UnicodeException where rnf = strict1

ignore :: OnError a b
lenientDecode, strictDecode :: OnDecodeError
replace :: b -> OnError a b
strictEncode :: OnEncodeError
