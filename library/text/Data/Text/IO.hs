module Data.Text.IO where

import Base (FilePath, IO)
import Data.Text (Text)

readFile :: FilePath -> IO Text
writeFile, appendFile :: FilePath -> Text -> IO ()
interact :: (Text -> Text) -> IO ()
getLine, getContents :: IO Text
putStr, putStrLn :: Text -> IO ()
