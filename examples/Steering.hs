-- | Comments that steer strictlens, and what it does with code that it does not know.
module Steering where

import Text.XHtml (showHtmlFragment)

-- A pin guards a claim against later edits. This one holds.
-- strictlens: strict in amounts (elements)
balance :: [Int] -> Int
balance amounts = sum amounts

-- This one was lost when the first guard was added. That is an error, unless strictlens.toml
-- says otherwise, as the one in this folder does.
-- strictlens: strict in price
discounted :: Bool -> Int -> Int
discounted free price
  | free = 0
  | otherwise = price - price `div` 10

-- A finding can be silenced for one declaration.
-- strictlens: ignore lazy-accumulator -- there are only seven days
dayNumber :: Int -> String -> [String] -> Maybe Int
dayNumber _ _ [] = Nothing
dayNumber number day (first : rest)
  | day == first = Just number
  | otherwise = dayNumber (number + 1) day rest

-- Text.XHtml has no model and no source here, so nothing is assumed about `showHtmlFragment`. The rest
-- is still analysed. `strictlens check --verbose` names what was left out.
escaped :: Bool -> String -> String
escaped forWeb text = if forWeb then showHtmlFragment text else text
