{-# LANGUAGE CPP #-}

module Control.Monad.RWS.Lazy
  ( module Control.Monad.RWS.Class, RWS, RWST (..), rws, runRWS, evalRWS, execRWS, evalRWST, execRWST,
    mapRWS, mapRWST, withRWS, withRWST,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix, module Data.Monoid,
#endif
    module Control.Monad.Trans
  )
where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.Lazy
  (RWS, RWST (..), evalRWS, evalRWST, execRWS, execRWST, mapRWS, mapRWST, runRWS, rws, withRWS, withRWST)
import Data.Monoid
