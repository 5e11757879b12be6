{-# LANGUAGE Strict #-}

-- | Strictness can do harm too.
module Strictness where

-- Under `Strict` every binding is evaluated at once, so this throws for any argument.
percent :: Int -> Int -> Int
percent part whole = if whole > 0 then 100 * part `div` whole else impossible
  where
    impossible = error "there is no whole"

-- A `~` makes the binding lazy again.
permille :: Int -> Int -> Int
permille part whole = if whole > 0 then 1000 * part `div` whole else impossible
  where
    ~impossible = error "there is no whole"
