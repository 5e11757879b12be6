-- Tries claims about functions `f t a b`, and prints a verdict on each.
module Trial (endless, shapeHolds, unusedHolds, returnsAtAll) where

import Control.Exception
import System.Mem

data Touched = Touched deriving (Show)

instance Exception Touched

-- Unlike `fix`, it allocates as it goes, so the limit below ends any walk over it.
endless :: (a -> a) -> a
endless step = step (endless step)

attempt :: a -> IO (Either SomeException a)
attempt value = do
  setAllocationCounter 400000
  try ((enableAllocationLimit >> evaluate value) `finally` disableAllocationLimit)

numbers :: [(Int, Int)]
numbers = [(0, 0), (1, 2), (2, 0)]

returns :: (t -> Int -> Int -> r) -> [t] -> IO Bool
returns f values = any (either (const False) (const True)) <$> mapM attempt [f t a b | t <- values, (a, b) <- numbers]

verdict :: String -> Bool -> IO ()
verdict claim holds = putStrLn ((if holds then "held\t" else "refuted\t") ++ claim)

returnsAtAll :: String -> (t -> Int -> Int -> r) -> [t] -> IO ()
returnsAtAll name f values = returns f values >>= \does -> putStrLn ((if does then "returns\t" else "vacuous\t") ++ name)

shapeHolds :: String -> (t -> Int -> Int -> r) -> [t] -> IO ()
shapeHolds claim f flawed = returns f flawed >>= verdict claim . not

unusedHolds :: Show r => String -> Int -> (t -> Int -> Int -> r) -> [t] -> IO ()
unusedHolds claim position f values = do
  outcomes <- mapM attempt [length (show (f (at 0 t) (at 1 a) (at 2 b))) | t <- values, (a, b) <- numbers]
  verdict claim (null [() | Left fault <- outcomes, Just Touched <- [fromException fault]])
  where
    at :: Int -> a -> a
    at here value = if here == position then throw Touched else value
