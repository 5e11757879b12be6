module Foreign.Marshal.Unsafe where

import Base

unsafeLocalState :: IO a -> a
unsafeLocalState = strict1
