module Control.Concurrent.STM.TQueue where

import Base

data TQueue a

instance Eq (TQueue a) where (==) = strict2

newTQueue :: STM (TQueue a)
newTQueueIO :: IO (TQueue a)

readTQueue, peekTQueue :: TQueue a -> STM a
readTQueue queue = STM (action1 queue)
peekTQueue queue = STM (action1 queue)

tryReadTQueue, tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue queue = STM (action1 queue)
tryPeekTQueue queue = STM (action1 queue)

writeTQueue, unGetTQueue :: TQueue a -> a -> STM ()
writeTQueue queue _ = STM (action1 queue)
unGetTQueue queue _ = STM (action1 queue)

isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue queue = STM (action1 queue)

flushTQueue :: TQueue a -> STM [a]
flushTQueue queue = STM (action1 queue)
