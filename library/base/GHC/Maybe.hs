module GHC.Maybe (Maybe (..)) where

import Base
