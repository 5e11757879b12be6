module Control.Monad.STM (STM, atomically, retry, orElse, check, throwSTM, catchSTM) where

import Base
import GHC.Conc

check :: Bool -> STM ()
check condition = STM (whenRun (if condition then return () else abandon))
