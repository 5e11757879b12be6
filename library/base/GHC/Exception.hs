module GHC.Exception
  ( Exception (..), SomeException (..), ArithException (..), ErrorCall (.., ErrorCall), throw,
    CallStack, SrcLoc (..), fromCallSiteList, getCallStack, prettyCallStack, prettySrcLoc
  )
where

import Control.Exception
import GHC.Stack
