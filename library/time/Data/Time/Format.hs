module Data.Time.Format where

import Base
import Data.Time.LocalTime (TimeZone)
import Text.ParserCombinators.ReadP (ReadP)

class FormatTime t

data TimeLocale =
  TimeLocale {wDays :: [(String, String)], months :: [(String, String)], amPm :: (String, String),
    dateTimeFmt :: String, dateFmt :: String, timeFmt :: String, time12Fmt :: String, knownTimeZones :: [TimeZone]}

class ParseTime t

instance Eq TimeLocale where (==) = strict2
instance Ord TimeLocale where compare = strict2
instance Show TimeLocale where showsPrec _ = showsAtom

formatTime :: FormatTime t => TimeLocale -> String -> t -> String
formatTime _ !_ _ = anything

defaultTimeLocale :: TimeLocale
iso8601DateFormat :: Maybe String -> String
rfc822DateFormat :: String
parseTimeM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> String -> String -> m t
parseTimeOrError :: ParseTime t => Bool -> TimeLocale -> String -> String -> t
readPTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadP t
readSTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadS t
