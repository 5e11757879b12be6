{-# LANGUAGE CPP #-}

module Control.Monad.State.Lazy
  ( module Control.Monad.State.Class, State, StateT (..), runState, evalState, execState, evalStateT, execStateT,
    mapState, mapStateT, withState, withStateT,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix,
#endif
    module Control.Monad.Trans
  )
where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy hiding (get, gets, modify, modify', put, state)
