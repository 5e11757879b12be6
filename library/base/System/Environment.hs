module System.Environment where

import Base

getArgs :: IO [String]
getProgName :: IO String
getEnv :: String -> IO String
lookupEnv :: String -> IO (Maybe String)
getEnvironment :: IO [(String, String)]
withArgs :: [String] -> IO a -> IO a
