module GHC.IO
  ( IO, FilePath, MaskingState (..), bracket, catch, evaluate, finally, getMaskingState, interruptible, mask,
    mask_, onException, throwIO, uninterruptibleMask, uninterruptibleMask_, stToIO, unsafeIOToST, unsafeSTToIO,
    unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, module GHC.IO
  )
where

import Base
import Control.Exception
import Control.Monad.ST (stToIO)
import Control.Monad.ST.Unsafe (unsafeIOToST, unsafeSTToIO)
import System.IO.Unsafe

ioToST :: IO a -> ST RealWorld a
ioToST action = ST action

unsafeDupableInterleaveIO, unsafeUnmask :: IO a -> IO a
unsafeDupableInterleaveIO action = unsafeInterleaveIO action
unsafeUnmask action = whenRun action

catchException :: Exception e => IO a -> (e -> IO a) -> IO a
catchException action handler = catch action handler

noDuplicate :: IO ()
