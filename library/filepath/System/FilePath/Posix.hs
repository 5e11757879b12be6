module System.FilePath.Posix (module System.FilePath.Posix, FilePath) where

import Base

infixr 7 -<.>, <.>
infixr 5 </>

(-<.>), (<.>), addExtension, replaceBaseName, replaceDirectory, replaceExtension, replaceExtensions, replaceFileName ::
  FilePath -> String -> FilePath
(-<.>) _ = strict1
(<.>) = strict2
addExtension = strict2
replaceBaseName _ = strict1
replaceDirectory _ = strict1
replaceExtension _ = strict1
replaceExtensions _ = strict1
replaceFileName _ = strict1

(</>), combine, joinDrive, makeRelative :: FilePath -> FilePath -> FilePath
(</>) _ = strict1
combine _ = strict1
joinDrive = strict2
makeRelative = strict2

addTrailingPathSeparator, dropDrive, dropExtension, dropExtensions, dropFileName, dropTrailingPathSeparator,
  makeValid, normalise, takeDirectory, takeDrive, takeFileName :: FilePath -> FilePath
takeFileName = strict1

takeDirectory = strict1

dropFileName = strict1

dropExtensions = strict1

dropExtension = strict1

addTrailingPathSeparator = strict1
dropDrive = strict1
dropTrailingPathSeparator = strict1
makeValid = strict1
normalise = strict1
takeDrive = strict1

equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath = strict2

hasDrive, hasExtension, hasTrailingPathSeparator, isAbsolute, isDrive, isRelative, isValid :: FilePath -> Bool
hasExtension = strict1

hasDrive = strict1
hasTrailingPathSeparator = strict1
isAbsolute = strict1
isDrive = strict1
isRelative = strict1
isValid = strict1

isExtSeparator, isPathSeparator, isSearchPathSeparator :: Char -> Bool
isExtSeparator = strict1
isPathSeparator = strict1
isSearchPathSeparator = strict1

isExtensionOf :: String -> FilePath -> Bool
isExtensionOf !_ _ = anything

joinPath :: [FilePath] -> FilePath
joinPath = strict1

splitDirectories, splitPath :: FilePath -> [FilePath]
splitDirectories = strict1
splitPath = strict1

splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive = strict1

splitSearchPath :: String -> [FilePath]
splitSearchPath = strict1

stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension !_ _ = anything

extSeparator, pathSeparator, searchPathSeparator :: Char
getSearchPath :: IO [FilePath]
pathSeparators :: [Char]
splitExtension, splitFileName :: FilePath -> (String, String)
splitExtensions :: FilePath -> (FilePath, String)

takeBaseName, takeExtension, takeExtensions :: FilePath -> String
takeExtensions = strict1

takeExtension = strict1

takeBaseName = strict1
