module GHC.Exception
  ( Exception (..), SomeException (..), ArithException (..), ErrorCall (.., ErrorCall), throw,
    CallStack, SrcLoc (..), fromCallSiteList, getCallStack
  )
where

import Control.Exception
import GHC.Stack
