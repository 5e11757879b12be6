module System.Environment where

import Base

getArgs :: IO [String]
getProgName :: IO String
getExecutablePath :: IO FilePath
getEnvironment :: IO [(String, String)]

getEnv :: String -> IO String
getEnv name = usingText name

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = usingText name

-- Both texts end at their first null character.
setEnv :: String -> String -> IO ()
setEnv name value = action2 name value

unsetEnv :: String -> IO ()
unsetEnv name = action1 name

withArgs :: [String] -> IO a -> IO a
withArgs arguments action = whenRun (strictElements arguments) `thenIO` action

withProgName :: String -> IO a -> IO a
withProgName name action = action1 name `thenIO` action
