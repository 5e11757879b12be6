module Control.Monad.ST.Unsafe where

import Base

unsafeInterleaveST, unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = return (perform action)
unsafeDupableInterleaveST (ST action) = return (perform action)

unsafeIOToST :: IO a -> ST s a
unsafeIOToST action = ST (whenRun action)

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = whenRun action
