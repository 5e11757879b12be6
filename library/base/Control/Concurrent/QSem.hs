module Control.Concurrent.QSem where

import Base

data QSem

newQSem :: Int -> IO QSem
newQSem units = action1 units

waitQSem, signalQSem :: QSem -> IO ()
waitQSem semaphore = action1 semaphore
signalQSem semaphore = action1 semaphore
