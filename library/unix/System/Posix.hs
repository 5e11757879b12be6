module System.Posix
  ( module System.Posix, module System.Posix.Directory, module System.Posix.Env, module System.Posix.Files,
    module System.Posix.IO, module System.Posix.Process, module System.Posix.Resource, module System.Posix.Signals,
    module System.Posix.Types, module System.Posix.Unistd, module System.Posix.User, module System.Posix.Terminal,
    epochTime, mkdtemp, mkstemp, mkstemps
  )
where

import Base
import Foreign.C.String (CString)
import Foreign.C.Types (CInt)
import Foreign.Ptr (FunPtr, Ptr)
import System.Posix.Directory
import System.Posix.Env
import System.Posix.Files
import System.Posix.IO
import System.Posix.Process
import System.Posix.Resource
import System.Posix.Signals
import System.Posix.Temp (mkdtemp, mkstemp, mkstemps)
import System.Posix.Terminal
import System.Posix.Time (epochTime)
import System.Posix.Types
import System.Posix.Unistd
import System.Posix.User

data DL

data RTLDFlags = RTLD_LAZY | RTLD_NOW | RTLD_GLOBAL | RTLD_LOCAL
  deriving (Show, Read)

data OpenSemFlags = OpenSemFlags {semCreate :: Bool, semExclusive :: Bool}

data Semaphore

data ShmOpenFlags = ShmOpenFlags {shmReadWrite :: Bool, shmCreate :: Bool, shmExclusive :: Bool, shmTrunc :: Bool}

instance Show DL where showsPrec _ = showsAtom

dlclose :: DL -> IO ()
dlclose value = action1 value

dlsym :: DL -> String -> IO (FunPtr a)
dlsym _ text = action1 text

undl, packDL :: DL -> Ptr ()
undl = strict1
packDL = strict1

c_dlclose :: Ptr () -> IO CInt
c_dlclose pointer = action1 pointer

c_dlopen :: CString -> CInt -> IO (Ptr ())
c_dlopen text number = action2 text number

c_dlsym :: Ptr () -> CString -> IO (FunPtr a)
c_dlsym pointer text = action2 pointer text

packRTLDFlags :: [RTLDFlags] -> CInt
packRTLDFlags = strict1

semGetValue :: Semaphore -> IO Int
semGetValue semaphore = action1 semaphore

semOpen :: String -> OpenSemFlags -> FileMode -> Int -> IO Semaphore
semOpen text _ _ _ = action1 text

semPost, semThreadWait, semWait :: Semaphore -> IO ()
semPost semaphore = action1 semaphore
semThreadWait semaphore = action1 semaphore
semWait semaphore = action1 semaphore

semTryWait :: Semaphore -> IO Bool
semTryWait semaphore = action1 semaphore

semUnlink, shmUnlink :: String -> IO ()
semUnlink text = action1 text
shmUnlink text = action1 text

shmOpen :: String -> ShmOpenFlags -> FileMode -> IO Fd
shmOpen text _ _ = action1 text

dlopen :: FilePath -> [RTLDFlags] -> IO DL
withDL :: String -> [RTLDFlags] -> (DL -> IO a) -> IO a
withDL_ :: String -> [RTLDFlags] -> (DL -> IO a) -> IO ()
dlerror :: IO String
c_dlerror :: IO CString
haveRtldLocal, haveRtldNext :: Bool
