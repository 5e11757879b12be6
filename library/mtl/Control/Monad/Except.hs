{-# LANGUAGE CPP #-}

module Control.Monad.Except
  ( MonadError (..), liftEither, Except, ExceptT (..), runExcept, runExceptT, mapExcept, mapExceptT,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix, module Control.Monad.Trans,
#endif
    withExcept, withExceptT
  )
where

import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Except
