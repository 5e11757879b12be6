module System.Mem.Weak where

import Base

data Weak v

mkWeak :: k -> v -> Maybe (IO ()) -> IO (Weak v)
mkWeakPair :: k -> v -> Maybe (IO ()) -> IO (Weak (k, v))
mkWeakPtr :: k -> Maybe (IO ()) -> IO (Weak k)
addFinalizer :: key -> IO () -> IO ()

deRefWeak :: Weak v -> IO (Maybe v)
deRefWeak = action1

finalize :: Weak v -> IO ()
finalize = action1
