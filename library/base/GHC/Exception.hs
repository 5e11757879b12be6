module GHC.Exception
  ( Exception (..), SomeException (..), ArithException (..), ErrorCall (..), throw,
    CallStack, SrcLoc (..), fromCallSiteList, getCallStack
  )
where

import Control.Exception
import GHC.Stack
