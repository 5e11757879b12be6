-- The Prelude's input and output.

type FilePath = String

type IOError = IOException

data IOException

instance Eq IOException where
  (==) = strict2

instance Show IOException where
  showsPrec _ = showsAtom

userError :: String -> IOError

ioError :: IOError -> IO a
ioError _ = abandon

-- When run, evaluates every character of a text or of a path.
usingText :: String -> IO r
usingText text = whenRun (strictElements text)

putChar :: Char -> IO ()
putChar character = action1 character

putStr, putStrLn :: String -> IO ()
putStr text = usingText text
putStrLn text = usingText text

print :: Show a => a -> IO ()
print value = usingText (show value)

getChar :: IO Char
getLine, getContents :: IO String

interact :: (String -> String) -> IO ()
interact answer = usingText (answer anything)

readFile :: FilePath -> IO String
readFile path = usingText path

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = usingText path `thenIO` usingText text
appendFile path text = writeFile path text

readIO :: Read a => String -> IO a
readLn :: Read a => IO a
