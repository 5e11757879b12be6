module GHC.Err (error, errorWithoutStackTrace, undefined) where

import Base
