{-# LANGUAGE CPP #-}

module Control.Monad.Identity
  ( Identity (..),
#if !MIN_VERSION_mtl(2,3,0)
    module Control.Monad, module Control.Monad.Fix, liftCallCC, liftCatch,
#endif
    IdentityT (..), mapIdentityT
  )
where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans.Identity
import Data.Functor.Identity
