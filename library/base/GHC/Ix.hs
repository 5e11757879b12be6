module GHC.Ix (Ix (..)) where

import Base
