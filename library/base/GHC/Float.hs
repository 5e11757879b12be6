{-# LANGUAGE MagicHash, PatternSynonyms #-}
module GHC.Float
  ( module GHC.Float, Double (D#), Double#, Float (F#), Float#, Floating (..), RealFloat (..), floatToDigits,
    fromRat, showFloat
  )
where

import Base
import Data.Word (Word32, Word64)
import GHC.Prim (Double#, Float#)
import GHC.Types (pattern D#, pattern F#)
import Numeric (floatToDigits, fromRat, showFloat)

data FFFormat = FFExponent | FFFixed | FFGeneric

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 = strict1

castFloatToWord32 :: Float -> Word32
castFloatToWord32 = strict1

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat = strict1

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble = strict1

double2Float :: Double -> Float
double2Float = strict1

float2Double :: Float -> Double
float2Double = strict1

roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo _ _ = strict1

double2Int :: Double -> Int
double2Int = strict1

float2Int :: Float -> Int
float2Int = strict1

int2Double :: Int -> Double
int2Double = strict1

int2Float :: Int -> Float
int2Float = strict1

formatRealFloat :: RealFloat a => FFFormat -> Maybe Int -> a -> String
showSignedFloat :: RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
