module Language.Haskell.TH.Quote (module Language.Haskell.TH.Quote, dataToExpQ, dataToPatQ, dataToQa) where

import Base
import Language.Haskell.TH.Syntax (Dec, Exp, Pat, Q, Type, dataToExpQ, dataToPatQ, dataToQa)

data QuasiQuoter =
  QuasiQuoter {quoteExp :: String -> Q Exp, quotePat :: String -> Q Pat, quoteType :: String -> Q Type,
    quoteDec :: String -> Q [Dec]}

quoteFile :: QuasiQuoter -> QuasiQuoter
quoteFile = strict1
