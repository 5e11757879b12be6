{-# LANGUAGE CPP #-}

module Control.Monad.Reader
  ( module Control.Monad.Reader.Class, Reader, ReaderT (..), runReader, mapReader, mapReaderT, withReader, withReaderT,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix,
#endif
    module Control.Monad.Trans
  )
where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader hiding (ask, asks, local, reader)
