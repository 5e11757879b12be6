module Text.ParserCombinators.Parsec.Error
  ( module Text.ParserCombinators.Parsec.Error, module Text.Parsec.Error
  )
where

import Base
import Text.Parsec.Error

messageCompare :: Message -> Message -> Ordering
messageCompare = strict2

messageEq :: Message -> Message -> Bool
messageEq = strict2
