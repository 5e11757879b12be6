module System.IO
  ( module System.IO, IO, FilePath, putChar, putStr, putStrLn, print, getChar, getLine, getContents,
    interact, readFile, writeFile, appendFile, readIO, readLn
  )
where

import Base
import Foreign.Ptr (Ptr)

data Handle
data HandlePosn
data TextEncoding

instance Eq Handle where (==) = strict2
instance Show Handle where showsPrec _ = showsAtom
instance Show TextEncoding where showsPrec _ = showsAtom

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Show, Read, Enum, Ix)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Show, Read, Enum, Ix)

data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

stdin, stdout, stderr :: Handle
char8, latin1, localeEncoding, utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le :: TextEncoding
nativeNewline :: Newline
nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
mkTextEncoding :: String -> IO TextEncoding
isEOF :: IO Bool
getContents' :: IO String

fixIO :: (a -> IO a) -> IO a
fixIO step = whenRun (step anything)

openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
openFile path mode = usingText path `thenIO` action1 mode
openBinaryFile path mode = openFile path mode

withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = openFile path mode >>= use
withBinaryFile path mode use = withFile path mode use

readFile' :: FilePath -> IO String
readFile' path = usingText path

openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template = action2 folder template
openBinaryTempFile folder template = action2 folder template

openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions folder template = action2 folder template
openBinaryTempFileWithDefaultPermissions folder template = action2 folder template

hClose, hFlush :: Handle -> IO ()
hClose = action1
hFlush = action1

hIsEOF, hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho, hReady
  :: Handle -> IO Bool
hIsEOF = action1
hIsOpen = action1
hIsClosed = action1
hIsReadable = action1
hIsWritable = action1
hIsSeekable = action1
hIsTerminalDevice = action1
hGetEcho = action1
hReady = action1

hGetChar, hLookAhead :: Handle -> IO Char
hGetChar = action1
hLookAhead = action1

-- The text that `hGetContents` gives is read as it is used, and may be any text.
hGetLine, hGetContents, hGetContents', hShow :: Handle -> IO String
hGetLine = action1
hGetContents = action1
hGetContents' = action1
hShow = action1

hFileSize, hTell :: Handle -> IO Integer
hFileSize = action1
hTell = action1

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering = action1

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding = action1

hGetPosn :: Handle -> IO HandlePosn
hGetPosn = action1

hSetPosn :: HandlePosn -> IO ()
hSetPosn = action1

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering = action2

hSetBinaryMode, hSetEcho :: Handle -> Bool -> IO ()
hSetBinaryMode = action2
hSetEcho handle _ = action1 handle

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding = action2

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode = action2

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize = action2

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek = action3

hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle _ = action1 handle

hPutChar :: Handle -> Char -> IO ()
hPutChar = action2

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle text = action1 handle `thenIO` usingText text
hPutStrLn handle text = hPutStr handle text

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle value = hPutStr handle (show value)

-- With no bytes to move, these leave the handle alone.

hGetBuf, hGetBufSome, hGetBufNonBlocking, hPutBufNonBlocking :: Handle -> Ptr a -> Int -> IO Int
hGetBuf _ _ count = action1 count
hGetBufSome _ _ count = action1 count
hGetBufNonBlocking _ _ count = action1 count
hPutBufNonBlocking _ _ count = action1 count

hPutBuf :: Handle -> Ptr a -> Int -> IO ()
hPutBuf _ _ count = action1 count
