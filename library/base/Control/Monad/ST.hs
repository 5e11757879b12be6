module Control.Monad.ST (ST, RealWorld, runST, fixST, stToIO) where

import Base

-- The real type keeps `s` from escaping, which is GHC's business to check.
runST :: forall a s. ST s a -> a
runST (ST action) = perform action

fixST :: forall a s. (a -> ST s a) -> ST s a
fixST step = ST (whenRun (case step anything of ST action -> action))

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action
