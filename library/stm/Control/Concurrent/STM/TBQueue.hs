module Control.Concurrent.STM.TBQueue where

import Base
import Numeric.Natural (Natural)

data TBQueue a

instance Eq (TBQueue a) where (==) = strict2

newTBQueue :: Natural -> STM (TBQueue a)
newTBQueueIO :: Natural -> IO (TBQueue a)

readTBQueue, peekTBQueue :: TBQueue a -> STM a
readTBQueue queue = STM (action1 queue)
peekTBQueue queue = STM (action1 queue)

tryReadTBQueue, tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue queue = STM (action1 queue)
tryPeekTBQueue queue = STM (action1 queue)

writeTBQueue, unGetTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue _ = STM (action1 queue)
unGetTBQueue queue _ = STM (action1 queue)

isEmptyTBQueue, isFullTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue queue = STM (action1 queue)
isFullTBQueue queue = STM (action1 queue)

flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue queue = STM (action1 queue)

lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue queue = STM (action1 queue)
