module System.Directory
  ( Permissions (readable, writable, executable, searchable), XdgDirectory, XdgDirectoryList (..), canonicalizePath,
    copyFile, copyFileWithMetadata, copyPermissions, createDirectory, createDirectoryIfMissing, createDirectoryLink,
    createFileLink, doesDirectoryExist, doesFileExist, doesPathExist, emptyPermissions, exeExtension,
    findExecutable, findExecutables, findExecutablesInDirectories, findFile, findFileWith, findFiles, findFilesWith,
    getAccessTime, getAppUserDataDirectory, getCurrentDirectory, getDirectoryContents, getFileSize,
    getHomeDirectory, getModificationTime, getPermissions, getSymbolicLinkTarget, getTemporaryDirectory,
    getUserDocumentsDirectory, getXdgDirectory, getXdgDirectoryList, isSymbolicLink, listDirectory, makeAbsolute,
    makeRelativeToCurrentDirectory, pathIsSymbolicLink, removeDirectory, removeDirectoryLink,
    removeDirectoryRecursive, removeFile, removePathForcibly, renameDirectory, renameFile, renamePath,
    setAccessTime, setCurrentDirectory, setModificationTime, setOwnerExecutable, setOwnerReadable,
    setOwnerSearchable, setOwnerWritable, setPermissions, withCurrentDirectory
  )
where

import Base
import Data.Time.Clock (UTCTime)

data XdgDirectory

data XdgDirectoryList = XdgDataDirs | XdgConfigDirs
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

createDirectory, removeDirectory, removeDirectoryRecursive, removeFile, setCurrentDirectory :: FilePath -> IO ()
createDirectory path = action1 path
removeDirectory path = action1 path
removeDirectoryRecursive path = action1 path
removeFile path = action1 path
setCurrentDirectory path = action1 path

listDirectory, getDirectoryContents :: FilePath -> IO [FilePath]
listDirectory path = action1 path
getDirectoryContents path = action1 path

renameFile, renameDirectory, copyFile :: FilePath -> FilePath -> IO ()
renameFile old new = action2 old new
renameDirectory old new = action2 old new
copyFile source target = action2 source target

getFileSize :: FilePath -> IO Integer
getFileSize path = action1 path

getModificationTime :: FilePath -> IO UTCTime
getModificationTime path = action1 path

createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing parents path = action2 parents path

withCurrentDirectory :: FilePath -> IO a -> IO a
withCurrentDirectory path action = action1 path `thenIO` action

instance Eq Permissions where (==) = strict2
instance Ord Permissions where compare = strict2
instance Show Permissions where showsPrec _ = showsAtom
instance Eq XdgDirectory where (==) = strict2
instance Ord XdgDirectory where compare = strict2
instance Show XdgDirectory where showsPrec _ = showsAtom

setOwnerExecutable, setOwnerReadable, setOwnerSearchable, setOwnerWritable :: Bool -> Permissions -> Permissions
setOwnerExecutable _ = strict1
setOwnerReadable _ = strict1
setOwnerSearchable _ = strict1
setOwnerWritable _ = strict1

canonicalizePath, getAppUserDataDirectory, getSymbolicLinkTarget, makeAbsolute, makeRelativeToCurrentDirectory ::
  FilePath -> IO FilePath
copyFileWithMetadata, copyPermissions, createDirectoryLink, createFileLink, renamePath ::
  FilePath -> FilePath -> IO ()
doesDirectoryExist, doesFileExist, doesPathExist, isSymbolicLink, pathIsSymbolicLink :: FilePath -> IO Bool
emptyPermissions :: Permissions
exeExtension :: String
findExecutable :: String -> IO (Maybe FilePath)
findExecutables :: String -> IO [FilePath]
findExecutablesInDirectories, findFiles :: [FilePath] -> String -> IO [FilePath]
findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
getAccessTime :: FilePath -> IO UTCTime
getCurrentDirectory, getHomeDirectory, getTemporaryDirectory, getUserDocumentsDirectory :: IO FilePath
getPermissions :: FilePath -> IO Permissions
getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectoryList :: XdgDirectoryList -> IO [FilePath]
removeDirectoryLink, removePathForcibly :: FilePath -> IO ()
setAccessTime, setModificationTime :: FilePath -> UTCTime -> IO ()
setPermissions :: FilePath -> Permissions -> IO ()

data Permissions = Permissions {readable, writable, executable, searchable :: Bool}
