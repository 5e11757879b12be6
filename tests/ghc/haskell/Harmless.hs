{-# LANGUAGE FlexibleInstances, IncoherentInstances, TypeFamilies, UndecidableInstances #-}
-- Arguments with which an action touches nothing outside the current folder.
module Harmless (harmless, hole, call, run) where

import Control.Exception
import qualified Data.ByteString as Bytes
import qualified Data.ByteString.Lazy as LazyBytes
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Data.Word (Word8)
import Foreign.C (CChar)
import Foreign.Ptr (Ptr, nullPtr)
import System.IO (Handle, stderr)

class Harmless a where
  harmless :: a

-- A type that the call leaves open.
instance a ~ Int => Harmless a where harmless = 1

instance Harmless Bool where harmless = False
instance Harmless Char where harmless = 'x'
instance Harmless CChar where harmless = 0
instance Harmless Word8 where harmless = 0
instance Harmless [Char] where harmless = "file"
instance Harmless Handle where harmless = stderr
instance Harmless Bytes.ByteString where harmless = mempty
instance Harmless LazyBytes.ByteString where harmless = mempty
instance Harmless Text.Text where harmless = mempty
instance Harmless LazyText.Text where harmless = mempty
instance Harmless a => Harmless [a] where harmless = [harmless]
instance Harmless a => Harmless (Ptr a) where harmless = nullPtr
instance Harmless a => Harmless (IO a) where harmless = pure harmless
instance (Harmless a, Harmless b) => Harmless (a, b) where harmless = (harmless, harmless)
instance (Harmless a, Harmless b) => Harmless (a -> b) where harmless _ = harmless

hole :: Harmless a => a
hole = errorWithoutStackTrace "hole"

call :: a -> IO ()
call = run . evaluate

-- Prints a verdict. An action that fails for another reason shows nothing about its argument.
run :: IO a -> IO ()
run action = do
  writeFile "file" ""
  outcome <- try action
  putStrLn $ case outcome of
    Right _ -> "refuted"
    Left problem | Just (ErrorCall "hole") <- fromException problem -> "held"
    Left _ -> "vacuous"
