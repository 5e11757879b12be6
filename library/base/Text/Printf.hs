-- A run that returns has written every argument. A precision may cut a string to nothing, but not a number.
module Text.Printf
  ( PrintfType, HPrintfType, PrintfArg (formatArg, parseFormat), IsChar (..), printf, hPrintf,
    FieldFormat (..), FieldFormatter, FormatAdjustment (..), FormatSign (..), FormatParse (..), ModifierParser,
    vFmt, formatString, formatChar, formatInt, formatInteger, formatRealFloat,
    errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  )
where

import Base
import Data.Int (Int32, Int64)
import Data.Word (Word32, Word64, Word8)
import System.IO (Handle)

printf :: PrintfType r => String -> r
printf format = printing format

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = printingTo (handle `seq` format)

-- The argument of each method is undefined if the text cannot be written.

class PrintfType t where
  printing :: written -> t

instance PrintfType [c] where printing = anything
instance PrintfType (IO a) where printing written = action1 written

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  printing written argument = printing (written `seq` field (outOfSight argument))

class HPrintfType t where
  printingTo :: written -> t

instance HPrintfType (IO a) where printingTo written = action1 written

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  printingTo written argument = printingTo (written `seq` field (outOfSight argument))

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser

  -- Not exported: evaluates what every format does.
  field :: a -> ()

  formatArg = anything
  parseFormat = anything
  field = anything

instance PrintfArg [c]
instance PrintfArg Char where field = strict1
instance PrintfArg Double where field = strict1
instance PrintfArg Float where field = strict1
instance PrintfArg Int where field = strict1
instance PrintfArg Int32 where field = strict1
instance PrintfArg Int64 where field = strict1
instance PrintfArg Integer where field = strict1
instance PrintfArg Word where field = strict1
instance PrintfArg Word8 where field = strict1
instance PrintfArg Word32 where field = strict1
instance PrintfArg Word64 where field = strict1

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar character = character
  fromChar character = character

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int, fmtAdjust :: Maybe FormatAdjustment,
    fmtSign :: Maybe FormatSign, fmtAlternate :: Bool, fmtModifiers :: String, fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad
data FormatSign = SignPlus | SignSpace
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS
type ModifierParser = String -> FormatParse

vFmt :: Char -> FieldFormat -> FieldFormat
formatChar :: Char -> FieldFormatter
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: RealFloat a => a -> FieldFormatter
formatString :: IsChar a => [a] -> FieldFormatter

errorBadArgument, errorMissingArgument, errorShortFormat :: a
errorBadArgument = failure
errorMissingArgument = failure
errorShortFormat = failure

errorBadFormat :: Char -> a
errorBadFormat _ = failure

perror :: String -> a
perror _ = failure
