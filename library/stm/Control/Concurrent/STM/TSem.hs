module Control.Concurrent.STM.TSem where

import Base
import Numeric.Natural (Natural)

data TSem

newTSem :: Integer -> STM TSem

waitTSem, signalTSem :: TSem -> STM ()
waitTSem semaphore = STM (action1 semaphore)
signalTSem semaphore = STM (action1 semaphore)

signalTSemN :: Natural -> TSem -> STM ()
signalTSemN units _ = STM (action1 units)
