module Data.Text.IO where

import Base hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)
import Data.Text (Text)
import System.IO (Handle)

readFile :: FilePath -> IO Text
readFile path = action1 path

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path text = action2 path text
appendFile path text = action2 path text

putStr, putStrLn :: Text -> IO ()
putStr text = action1 text
putStrLn text = action1 text

hGetChunk, hGetContents, hGetLine :: Handle -> IO Text
hGetChunk handle = action1 handle
hGetContents handle = action1 handle
hGetLine handle = action1 handle

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle text = action2 handle text
hPutStrLn handle text = action2 handle text

getContents, getLine :: IO Text
interact :: (Text -> Text) -> IO ()
