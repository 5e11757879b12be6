module Data.Text.Lazy.Builder where

import Base hiding (fromString)
import qualified Data.Text
import Data.Text.Lazy (Text)

data Builder

instance Eq Builder where (==) = strict2
instance Ord Builder where compare = strict2

toLazyText :: Builder -> Text
toLazyText = strict1

toLazyTextWith :: Int -> Builder -> Text
toLazyTextWith = strict2

flush :: Builder
fromLazyText :: Text -> Builder
fromString :: String -> Builder
fromText :: Data.Text.Text -> Builder
singleton :: Char -> Builder
