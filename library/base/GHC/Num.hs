module GHC.Num (Integer, Natural, Num (..), subtract) where

import Base
import Numeric.Natural (Natural)
