module Control.Concurrent.QSemN where

import Base

data QSemN

newQSemN :: Int -> IO QSemN
newQSemN units = action1 units

waitQSemN, signalQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore _ = action1 semaphore
signalQSemN _ units = action1 units
