module Control.Concurrent.Chan
  (Chan, newChan, dupChan, readChan, writeChan, getChanContents, writeList2Chan)
where

import Base

data Chan a

instance Eq (Chan a) where (==) = strict2

newChan :: IO (Chan a)

dupChan :: Chan a -> IO (Chan a)
dupChan channel = action1 channel

readChan :: Chan a -> IO a
readChan channel = action1 channel

writeChan :: Chan a -> a -> IO ()
writeChan channel _ = action1 channel

-- The list is read as it is used.
getChanContents :: Chan a -> IO [a]

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan channel items = whenRun (mapM_ (writeChan channel) items)
