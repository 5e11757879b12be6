{-# LANGUAGE CPP #-}
module Numeric
  ( floatToDigits, fromRat, lexDigits, readDec, readFloat, readHex, readInt, readOct, readSigned, showEFloat,
    showFFloat, showFFloatAlt, showFloat, showGFloat, showGFloatAlt, showHFloat, showHex, showInt, showIntAtBase,
    showOct, showSigned, Floating (..),
#if __GLASGOW_HASKELL__ > 900
    readBin, showBin,
#endif
  )
where

import Base

showInt :: Integral a => a -> ShowS
showInt number rest = showsAtom (number < 0) rest

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex number rest = showInt number rest
showOct number rest = showInt number rest

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base _ number rest = (base <= 1) `seq` showInt number rest

showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat _ number rest = showFloat number rest
showFFloat _ number rest = showFloat number rest
showGFloat _ number rest = showFloat number rest

showFloat :: RealFloat a => a -> ShowS
showFloat number rest = showsAtom (isNaN number) rest

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = strict1
readOct = strict1
readHex = strict1

readFloat :: RealFrac a => ReadS a
readFloat = strict1

fromRat :: RealFloat a => Rational -> a
fromRat = strict1

floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
lexDigits :: ReadS String
showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readSigned :: Real a => ReadS a -> ReadS a
showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showHFloat :: RealFloat a => a -> ShowS

readBin :: (Eq a, Num a) => ReadS a
showBin :: Integral a => a -> ShowS
