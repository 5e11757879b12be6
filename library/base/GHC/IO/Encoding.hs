module GHC.IO.Encoding
  ( module GHC.IO.Encoding, TextEncoding, mkTextEncoding, char8, latin1,
    utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le
  )
where

import Base
import System.IO

argvEncoding, getFileSystemEncoding, getForeignEncoding, getLocaleEncoding :: IO TextEncoding
setFileSystemEncoding, setForeignEncoding, setLocaleEncoding :: TextEncoding -> IO ()
initLocaleEncoding :: TextEncoding

textEncodingName :: TextEncoding -> String
textEncodingName = strict1
