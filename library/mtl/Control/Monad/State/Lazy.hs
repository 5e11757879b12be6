-- `get` and its kin stay unknown: their class has two parameters.
module Control.Monad.State.Lazy
  ( State, StateT (..), runState, evalState, execState, evalStateT, execStateT, fix,
    module Control.Monad, module Control.Monad.Trans
  )
where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy
import Data.Function (fix)
