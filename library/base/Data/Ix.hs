module Data.Ix (Ix (..)) where

import Base
