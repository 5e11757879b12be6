module GHC.IO.Handle
  ( module GHC.IO.Handle, Handle, HandlePosn, BufferMode (..), Newline (..), NewlineMode (..), SeekMode (..),
    hClose, hFileSize, hFlush, hGetBuf, hGetBufNonBlocking, hGetBuffering, hGetChar, hGetContents, hGetContents',
    hGetEcho, hGetEncoding, hGetLine, hGetPosn, hIsClosed, hIsEOF, hIsOpen, hIsReadable, hIsSeekable,
    hIsTerminalDevice, hIsWritable, hLookAhead, hPutBuf, hPutBufNonBlocking, hPutChar, hPutStr, hSeek,
    hSetBinaryMode, hSetBuffering, hSetEcho, hSetEncoding, hSetFileSize, hSetNewlineMode, hSetPosn, hShow, hTell,
    hWaitForInput, isEOF, nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  )
where

import Base
import System.IO

data LockMode = SharedLock | ExclusiveLock

hDuplicate :: Handle -> IO Handle
hDuplicate handle = action1 handle

hDuplicateTo :: Handle -> Handle -> IO ()
hDuplicateTo source target = action2 source target

hFlushAll :: Handle -> IO ()
hFlushAll handle = action1 handle

hLock :: Handle -> LockMode -> IO ()
hTryLock :: Handle -> LockMode -> IO Bool
