module GHC.IO.Unsafe
  ( noDuplicate, unsafeDupableInterleaveIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafePerformIO
  )
where

import GHC.IO (noDuplicate, unsafeDupableInterleaveIO)
import System.IO.Unsafe (unsafeDupablePerformIO, unsafeInterleaveIO, unsafePerformIO)
