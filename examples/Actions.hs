-- | To call a function that returns an action is not yet to run the action.
module Actions where

import Control.Exception (SomeException, catch)
import Control.Monad (when)
import Control.Monad.State.Strict (State, evalState, get, modify')

-- `run` marks what a run evaluates. A bang on `count` would move its error ahead of the heading.
report :: String -> Int -> IO ()
report heading count = do
  putStrLn heading
  print count

-- Only some runs evaluate `detail`. Hover over it to see which.
logged :: Bool -> String -> Int -> IO Int
logged verbose detail result = do
  when verbose (putStrLn detail)
  return result

-- The handler lets a run return although `n` is undefined, so there is no mark.
attempt :: Int -> IO ()
attempt n = print n `catch` recover
  where
    recover :: SomeException -> IO ()
    recover _ = putStrLn "failed"

-- In a monad of the caller's choice the claim is conditional: it holds at IO.
branch :: Monad m => m () -> Bool -> m ()
branch step again = do
  step
  when again step

-- `evalState` runs the action, so what the run evaluates becomes an ordinary claim.
add :: Int -> State Int ()
add amount = modify' (+ amount)

tally :: Int -> Int
tally amount = evalState (add amount >> get) 0
