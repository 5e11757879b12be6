{-# LANGUAGE CPP #-}
module Prelude
  ( -- Types
    Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Word, Float, Double,
    Rational, IO, FilePath, IOError, ShowS, ReadS,
    -- Classes
    Eq (..), Ord (..), Enum (..), Bounded (..), Num (..), Real (..), Fractional (..),
    Integral (quot, rem, div, mod, quotRem, divMod, toInteger),
    Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan),
    Floating (sinh, cosh, tanh, asinh, acosh, atanh),
    RealFrac (..), RealFloat (..), Semigroup ((<>)), Monoid (..),
    Functor (..), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..),
    Foldable (foldMap, foldr, foldl, foldr1, foldl1, null, length, elem, maximum, minimum, sum, product),
    Traversable (..), Show (..), Read (readsPrec, readList),
#if MIN_VERSION_base(4,18,0)
    liftA2,
#endif
#if MIN_VERSION_base(4,20,0)
    foldl',
#endif
    -- Functions
    (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry,
    id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, errorWithoutStackTrace, undefined,
    subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac,
    (<$>), (=<<), mapM_, sequence_,
    -- Lists
    map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap,
    scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle,
    take, drop, takeWhile, dropWhile, span, break, splitAt, notElem, lookup,
    zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords,
    -- Text, input and output
    shows, showChar, showString, showParen, reads, readParen, read, lex,
    putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact,
    readFile, writeFile, appendFile, readIO, readLn, ioError, userError
  )
where

import Base
