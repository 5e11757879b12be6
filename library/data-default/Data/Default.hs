module Data.Default (Default (..)) where

import Data.Default.Class (Default (..))
