module GHC.Clock where

import Base
import Data.Word (Word64)

getMonotonicTime :: IO Double
getMonotonicTimeNSec :: IO Word64
