module GHC.Exception.Type (ArithException (..), Exception (..), SomeException (..)) where

import Control.Exception (ArithException (..), Exception (..), SomeException (..))
