module Main (main) where

pick :: String -> Int -> Int -> Int
pick "😀" a b = a
pick _ a b = a + b

size :: [a] -> Int
size [] = 0
size (_ : rest) = 1 + size rest

both :: Bool -> Bool -> Bool
both p q = if p then q else False

choose :: Bool -> a -> a -> a
choose test yes no = if test then yes else no

mean :: [Double] -> Double
mean = go 0 0
  where
    go :: Double -> Int -> [Double] -> Double
    go total count [] = if count == 0 then 0 else total / fromIntegral count
    go total count (x : xs) = go (total + x) (count + 1) xs

triangle :: Int -> Int -> Int
triangle soFar n = if n == 0 then soFar else triangle (soFar + n) (n - 1)

main :: IO ()
main = do
  text <- getContents
  print (mean (map read (lines text)), triangle 7 (length text))
