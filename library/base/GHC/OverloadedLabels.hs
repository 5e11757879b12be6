module GHC.OverloadedLabels where

class IsLabel x a where
  fromLabel :: a
