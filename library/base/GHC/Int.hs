module GHC.Int (Int, Int16, Int32, Int64, Int8) where

import Base
import Data.Int (Int16, Int32, Int64, Int8)
