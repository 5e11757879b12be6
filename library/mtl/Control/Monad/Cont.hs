{-# LANGUAGE CPP #-}

module Control.Monad.Cont
  ( MonadCont (..), Cont, ContT (..), cont, runCont, mapCont, mapContT,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Trans,
#endif
    withCont, withContT
  )
where

import Control.Monad
import Control.Monad.Cont.Class
import Control.Monad.Trans
import Control.Monad.Trans.Cont hiding (callCC)
