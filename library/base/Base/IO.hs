-- Input and output. An action is a value: building one evaluates nothing.

data IO a

instance Functor IO where
  fmap = anything

instance Applicative IO where
  pure = anything
  (<*>) = anything

instance Monad IO where
  (>>=) = anything
  (>>) = anything
  return = anything

instance MonadFail IO where
  fail = anything

instance Semigroup a => Semigroup (IO a) where
  (<>) = anything

instance Monoid a => Monoid (IO a) where
  mempty = anything

type FilePath = String

type IOError = IOException

data IOException

instance Eq IOException where
  (==) = strict2

instance Show IOException where
  showsPrec _ = showsAtom

userError :: String -> IOError
ioError :: IOError -> IO a
putChar :: Char -> IO ()
putStr, putStrLn :: String -> IO ()
print :: Show a => a -> IO ()
getChar :: IO Char
getLine, getContents :: IO String
interact :: (String -> String) -> IO ()
readFile :: FilePath -> IO String
writeFile, appendFile :: FilePath -> String -> IO ()
readIO :: Read a => String -> IO a
readLn :: Read a => IO a
