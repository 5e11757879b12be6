module System.Info where

import Base
import Data.Version (Version)

arch, compilerName, os :: String
compilerVersion, fullCompilerVersion :: Version
