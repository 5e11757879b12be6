module GHC.StableName (StableName, eqStableName, hashStableName, makeStableName) where

import System.Mem.StableName (StableName, eqStableName, hashStableName, makeStableName)
