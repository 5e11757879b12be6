module GHC.ResponseFile where

import Base

escapeArgs :: [String] -> String
escapeArgs = strict1

expandResponse :: [String] -> IO [String]
expandResponse items = action1 items

unescapeArgs :: String -> [String]
unescapeArgs = strict1

getArgsWithResponseFiles :: IO [String]
