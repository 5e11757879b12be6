module Data.Default.Class where

import Base

class Default a where
  def :: a

instance Default [a] where def = []
instance Default (Maybe a) where def = Nothing
