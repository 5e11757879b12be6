module GHC.Enum (Bounded (..), Enum (..)) where

import Base
