module System.IO
  ( module System.IO, IO, FilePath, putChar, putStr, putStrLn, print, getChar, getLine, getContents,
    interact, readFile, writeFile, appendFile, readIO, readLn
  )
where

import Base

data Handle

instance Eq Handle

instance Show Handle

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Show, Read, Enum, Ix)

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

stdin, stdout, stderr :: Handle
openFile, openBinaryFile :: FilePath -> IOMode -> IO Handle
withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
hClose, hFlush :: Handle -> IO ()
hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBinaryMode, hSetEcho :: Handle -> Bool -> IO ()
isEOF :: IO Bool
hIsEOF :: Handle -> IO Bool
hGetChar :: Handle -> IO Char
hGetLine, hGetContents :: Handle -> IO String
hPutChar :: Handle -> Char -> IO ()
hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPrint :: Show a => Handle -> a -> IO ()
