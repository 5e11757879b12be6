module System.Posix.Env where

import Base

setEnvironment :: [(String, String)] -> IO ()
setEnvironment items = action1 items

clearEnv :: IO ()
getEnv :: String -> IO (Maybe String)
getEnvDefault :: String -> String -> IO String
getEnvironment :: IO [(String, String)]
getEnvironmentPrim :: IO [String]
putEnv, unsetEnv :: String -> IO ()
setEnv :: String -> String -> Bool -> IO ()
