module GHC.Weak (Weak, deRefWeak, finalize, mkWeak) where

import System.Mem.Weak (Weak, deRefWeak, finalize, mkWeak)
