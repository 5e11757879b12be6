module Data.Text.Unsafe (module Data.Text.Unsafe, unsafeDupablePerformIO) where

import Base
import Data.Text (Text)
import System.IO.Unsafe (unsafeDupablePerformIO)

unsafeHead :: Text -> Char
unsafeHead = strict1

unsafeTail :: Text -> Text
unsafeTail = strict1
