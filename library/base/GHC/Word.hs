{-# LANGUAGE MagicHash, PatternSynonyms #-}
module GHC.Word (module Data.Word, Word (W#)) where

import Base
import Data.Word
import GHC.Types (pattern W#)
