module Control.Concurrent.STM.TChan where

import Base

data TChan a

instance Eq (TChan a) where (==) = strict2

newTChan, newBroadcastTChan :: STM (TChan a)
newTChanIO, newBroadcastTChanIO :: IO (TChan a)

readTChan, peekTChan :: TChan a -> STM a
readTChan queue = STM (action1 queue)
peekTChan queue = STM (action1 queue)

tryReadTChan, tryPeekTChan :: TChan a -> STM (Maybe a)
tryReadTChan queue = STM (action1 queue)
tryPeekTChan queue = STM (action1 queue)

writeTChan, unGetTChan :: TChan a -> a -> STM ()
writeTChan queue _ = STM (action1 queue)
unGetTChan queue _ = STM (action1 queue)

isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan queue = STM (action1 queue)

dupTChan, cloneTChan :: TChan a -> STM (TChan a)
dupTChan queue = STM (action1 queue)
cloneTChan queue = STM (action1 queue)
