module Data.Hashable where

import Base

infixl 0 `hashWithSalt`

class Eq a => Hashable a where
  hashWithSalt :: Int -> a -> Int
  hash :: a -> Int
  hashWithSalt = anything
  hash value = hashWithSalt anything value

instance Hashable Bool where
  hashWithSalt _ = strict1

instance Hashable Char where
  hashWithSalt _ = strict1

instance Hashable Double where
  hashWithSalt _ = strict1

instance Hashable Int where
  hashWithSalt _ = strict1

instance Hashable Integer where
  hashWithSalt _ = strict1

instance Hashable Word where
  hashWithSalt _ = strict1

instance Hashable a => Hashable [a] where
  hashWithSalt _ = strictSpine

instance Hashable a => Hashable (Maybe a) where
  hashWithSalt _ = strict1

instance (Hashable a, Hashable b) => Hashable (a, b) where
  hashWithSalt _ = strict1

hashUsing :: Hashable b => (a -> b) -> Int -> a -> Int
hashUsing view salt value = hashWithSalt salt (view value)
