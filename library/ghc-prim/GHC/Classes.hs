module GHC.Classes (Eq (..), Ord (..), (&&), not, (||)) where

import Base
