{-# LANGUAGE MagicHash, PatternSynonyms #-}
module GHC.Int (Int (I#), Int16, Int32, Int64, Int8) where

import Base
import Data.Int (Int16, Int32, Int64, Int8)
import GHC.Types (pattern I#)
