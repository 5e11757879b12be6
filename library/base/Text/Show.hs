module Text.Show (module Text.Show, Show (..), ShowS, showChar, showParen, showString, shows) where

import Base

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ !_ _ = anything
