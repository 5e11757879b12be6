"""The library says as much as is true, and stays lazy where GHC's is.

A row gives a caller and its claims: per argument `-`, or a depth and the strict fields.
tests/ghc tries claims on GHC; these rows also notice a definition that becomes too lazy.
"""

import pytest

from strictlens.analysis import analyse

HEADER = """{-# LANGUAGE MagicHash #-}
import Control.Applicative
import Control.Arrow ((&&&), (***))
import Control.DeepSeq
import Control.Monad
import Control.Monad.ST
import Control.Monad.Trans.State
import Data.Array
import qualified Data.Array.Unboxed as Unboxed
import Data.Bits
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy as LazyBytes
import Data.Char
import Data.Coerce
import qualified Data.DList as DList
import Data.Either
import Data.Foldable
import Data.Function
import Data.Int
import qualified Data.IntMap.Strict as IntMap
import Data.List
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import Data.Maybe
import Data.Monoid
import Data.Ord
import Data.Ratio
import qualified Data.Set as Set
import qualified Data.Text as Text
import qualified Data.Text.Encoding as Text
import qualified Data.Text.Lazy as LazyText
import Data.Time
import qualified Data.Tree as Rose
import qualified Data.Vector as Vector
import qualified Data.Vector.Unboxed as UnboxedVector
import Data.Version
import Data.Word
import Foreign.C.Types
import GHC.Exts (Int (I#), (+#))
import GHC.Stack
import Numeric.Natural
import System.FilePath
import qualified Text.PrettyPrint as Pretty

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Foldable Tree where
  foldr _ end Leaf = end
  foldr step end (Node l x r) = foldr step (step x (foldr step end r)) l

data Blind = Blind

instance Eq Blind where _ == _ = True

instance Ord Blind where compare _ _ = EQ
"""

ROWS = r"""
sum . sort                                  | [Int] -> Int                        | elements
sum . nub                                   | [Int] -> Int                        | elements
sum . reverse . map abs                     | [Int] -> Int                        | elements
length . sortOn negate                      | [Int] -> Int                        | spine
length . words                              | String -> Int                       | elements
length . lines                              | String -> Int                       | elements
length . unwords                            | [String] -> Int                     | elements
length . group                              | [Int] -> Int                        | spine
length . concat                             | [[Int]] -> Int                      | elements
length . subsequences                       | [Int] -> Int                        | spine
length . permutations                       | [Int] -> Int                        | spine
length . tails                              | [Int] -> Int                        | spine
length . inits                              | [Int] -> Int                        | spine
length . show                               | [Int] -> Int                        | elements
length . show                               | (Int, Char) -> Int                  | whnf.0.1
length . catMaybes                          | [Maybe Int] -> Int                  | elements
length . lefts                              | [Either Int Int] -> Int             | elements
length . fst . partition even               | [Int] -> Int                        | elements
length . fst . unzip                        | [(Int, Int)] -> Int                 | elements
length . intercalate ", "                   | [String] -> Int                     | elements
last . scanl (+) 0                          | [Int] -> Int                        | spine
fst . mapAccumL (\s x -> (s + x, x)) 0      | [Int] -> Int                        | elements
fst . mapAccumR (\s x -> (s + x, x)) 0      | [Int] -> Int                        | elements
maximum                                     | [Double] -> Double                  | elements
maximumBy (comparing abs)                   | [Int] -> Int                        | elements
maximumBy (\_ _ -> GT)                      | [Int] -> Int                        | spine
getSum . foldMap Sum                        | [Int] -> Int                        | elements
foldr (+)                                   | Int -> [Int] -> Int                 | whnf elements
foldl (\_ x -> x)                           | Int -> [Int] -> Int                 | - spine
foldl' (\_ x -> x)                          | Int -> [Int] -> Int                 | whnf elements
foldM (\a x -> Just (a + x))                | Int -> [Int] -> Maybe Int           | - spine
mapM Just                                   | [Int] -> Maybe [Int]                | spine
mapM_ print                                 | [Int] -> IO ()                      | whnf
zipWith (+)                                 | [Int] -> [Int] -> [Int]             | whnf -
(==)                                        | [Int] -> [Int] -> Bool              | whnf whnf
(<)                                         | (Int, Int) -> (Int, Int) -> Bool    | whnf.0 whnf.0
compare `on` snd                            | (a, Int) -> (a, Int) -> Ordering    | whnf.1 whnf.1
comparing Down                              | Int -> Int -> Ordering              | whnf whnf
uncurry (+) . (abs *** abs)                 | (Int, Int) -> Int                   | whnf.0.1
uncurry div . (sum &&& length)              | [Int] -> Int                        | elements
(<|>)                                       | Maybe a -> Maybe a -> Maybe a       | whnf -
force                                       | [Int] -> [Int]                      | elements
read                                        | String -> Int                       | elements
sum                                         | Tree Int -> Int                     | whnf
elem                                        | Int -> Tree Int -> Bool             | - whnf
(^)                                         | Double -> Int -> Double             | - whnf
gcd                                         | Integer -> Integer -> Integer       | whnf whnf
lcm                                         | Int -> Int -> Int                   | - whnf
(%)                                         | Integer -> Integer -> Rational      | whnf whnf
(*)                                         | Word8 -> Word8 -> Word8             | whnf whnf
(*)                                         | Natural -> Natural -> Natural       | whnf -
(**)                                        | Float -> Float -> Float             | whnf whnf
(.&.)                                       | Int64 -> Int64 -> Int64             | whnf whnf
(.&.)                                       | Integer -> Integer -> Integer       | whnf -
enumFromThen                                | Integer -> Integer -> [Integer]     | whnf -
(!)                                         | Array (Int, Int) a -> (Int, Int) -> a | whnf whnf.0.1
Map.insert                                  | Blind -> a -> Map.Map Blind a -> Map.Map Blind a | whnf - whnf
Strict.insertWith (+) 'k'                   | Int -> Map.Map Char Int -> Map.Map Char Int | whnf whnf
Map.insertWith (+) 'k'                      | Int -> Map.Map Char Int -> Map.Map Char Int | - whnf
Map.foldr (+)                               | Int -> Map.Map k Int -> Int         | whnf whnf
IntMap.lookup                               | Int -> IntMap.IntMap a -> Maybe a   | whnf whnf
Set.fromList                                | [Blind] -> Set.Set Blind            | elements
Text.pack . map toUpper                     | String -> Text.Text                 | elements
Bytes.length . Bytes.pack                   | String -> Int                       | elements
(Unboxed.!)                              | Unboxed.UArray (Int, Int) Int -> (Int, Int) -> Int | whnf whnf.0.1
sum . Rose.flatten                          | Rose.Tree Int -> Int                | whnf.0.1
\n -> runST (if n > 0 then pure n else pure 0) | Int -> Int                       | whnf
\n -> execState (modify (+ n))              | Int -> Int -> Int                   | whnf whnf
\n -> evalState (put n >> pure 0)           | Int -> Int -> Int                   | - -
(^ 2)                                       | Double -> Double                    | whnf
sum . (coerce :: [Sum Int] -> [Int])        | [Sum Int] -> Int                    | elements
\(I# a) b -> I# (a +# 1#) + b               | Int -> Int -> Int                   | whnf whnf
\n -> withFrozenCallStack (n + 1)           | HasCallStack => Int -> Int          | whnf
\a b -> fromIntegral (a + b)                | CInt -> CInt -> Int                 | whnf whnf
(<)                                         | Version -> Version -> Bool          | whnf.0 whnf.0
unsnoc                                      | [a] -> Maybe ([a], a)               | whnf
rnf                                         | (Int, Text.Text, Word8, Char) -> () | whnf.0.1.2.3
Text.encodeUtf8 . Text.pack                 | String -> Bytes.ByteString          | elements
(<>)                                        | LazyText.Text -> LazyText.Text -> LazyText.Text | whnf -
LazyBytes.take                              | Int64 -> LazyBytes.ByteString -> LazyBytes.ByteString | whnf -
Vector.fromList                             | [a] -> Vector.Vector a              | spine
(UnboxedVector.!)                           | UnboxedVector.Vector Int -> Int -> Int | whnf whnf
\xs ys -> length (DList.toList (DList.fromList xs <> DList.fromList ys)) | [a] -> [a] -> Int | spine spine
\a b -> takeExtension (a </> b)             | FilePath -> FilePath -> String      | - whnf
\a b -> Pretty.text a Pretty.<+> b          | String -> Pretty.Doc -> Pretty.Doc  | whnf whnf
\a b -> diffDays (utctDay a) b              | UTCTime -> Day -> Integer           | whnf.0 whnf
"""
CALLERS = [[cell.strip() for cell in row.split(" | ")] for row in ROWS.strip().splitlines()]


@pytest.fixture(scope="module")
def functions():
    callers = (f"f{n} :: {type_}\nf{n} = {body}\n" for n, (body, type_, _) in enumerate(CALLERS))
    report = analyse(HEADER + "".join(callers))
    return {function["name"]: function for function in report["functions"]}


def claim(argument):
    return ".".join([argument["depth"] or "-", *map(str, argument["fields"])])


@pytest.mark.parametrize("number", range(len(CALLERS)), ids=[body for body, _, _ in CALLERS])
def test_claims(functions, number):
    function = functions[f"f{number}"]
    assert (function["status"], " ".join(map(claim, function["args"]))) == ("exact", CALLERS[number][2])
