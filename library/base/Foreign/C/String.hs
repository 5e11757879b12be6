module Foreign.C.String where

import Base
import Foreign.C.Types (CChar, CSChar, CUChar, CWchar)
import Foreign.Ptr (Ptr)

type CString = Ptr CChar

type CStringLen = (Ptr CChar, Int)

type CWString = Ptr CWchar

type CWStringLen = (Ptr CWchar, Int)

castCCharToChar :: CChar -> Char
castCCharToChar = strict1

castCSCharToChar :: CSChar -> Char
castCSCharToChar = strict1

castCUCharToChar :: CUChar -> Char
castCUCharToChar = strict1

castCharToCChar :: Char -> CChar
castCharToCChar = strict1

castCharToCSChar :: Char -> CSChar
castCharToCSChar = strict1

castCharToCUChar :: Char -> CUChar
castCharToCUChar = strict1

newCAString, newCString :: String -> IO CString
newCString text = usingText text

newCAString text = action1 text

newCAStringLen, newCStringLen :: String -> IO CStringLen
newCAStringLen text = action1 text

newCWString :: String -> IO CWString
newCWString text = action1 text

newCWStringLen :: String -> IO CWStringLen
newCWStringLen text = action1 text

peekCAString, peekCString :: CString -> IO String
peekCString pointer = action1 pointer

peekCAString text = action1 text

peekCAStringLen, peekCStringLen :: CStringLen -> IO String
peekCAStringLen text = action1 text

peekCWString :: CWString -> IO String
peekCWString text = action1 text

peekCWStringLen :: CWStringLen -> IO String
peekCWStringLen text = action1 text

withCAString, withCString :: String -> (CString -> IO a) -> IO a
withCString text use = usingText text `bindIO` use

withCAString text function = action2 text function

withCAStringLen, withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCStringLen text use = usingText text `bindIO` use

withCAStringLen text function = action2 text function

charIsRepresentable :: Char -> IO Bool
withCWString :: String -> (CWString -> IO a) -> IO a
withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
