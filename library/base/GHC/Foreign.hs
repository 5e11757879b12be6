module GHC.Foreign where

import Base
import Foreign.C.Types (CChar)
import Foreign.Ptr (Ptr)
import System.IO (TextEncoding)

charIsRepresentable :: TextEncoding -> Char -> IO Bool
charIsRepresentable encoding _ = action1 encoding

newCString :: TextEncoding -> String -> IO (Ptr CChar)
newCString encoding _ = action1 encoding

newCStringLen :: TextEncoding -> String -> IO (Ptr CChar, Int)
newCStringLen encoding _ = action1 encoding

peekCString :: TextEncoding -> Ptr CChar -> IO String
peekCString encoding text = action2 encoding text

peekCStringLen :: TextEncoding -> (Ptr CChar, Int) -> IO String
peekCStringLen encoding text = action2 encoding text

withCString :: TextEncoding -> String -> (Ptr CChar -> IO a) -> IO a
withCString encoding _ _ = action1 encoding

withCStringLen :: TextEncoding -> String -> ((Ptr CChar, Int) -> IO a) -> IO a
withCStringLen encoding _ _ = action1 encoding

withCStringsLen :: TextEncoding -> [String] -> (Int -> Ptr (Ptr CChar) -> IO a) -> IO a
withCStringsLen _ items _ = action1 items
