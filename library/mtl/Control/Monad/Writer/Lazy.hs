{-# LANGUAGE CPP #-}

module Control.Monad.Writer.Lazy
  ( module Control.Monad.Writer.Class, Writer, WriterT (..), runWriter, execWriter, execWriterT,
    mapWriter, mapWriterT,
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix, module Data.Monoid,
#endif
    module Control.Monad.Trans
  )
where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Lazy hiding (censor, listen, listens, pass, tell, writer)
import Control.Monad.Writer.Class
import Data.Monoid
