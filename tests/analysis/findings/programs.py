"""Compiles a module of cases with GHC, and runs its `run` lines."""

import shutil
import subprocess

import pytest

from tests.analysis.findings.texts import marked

needs_ghc = pytest.mark.skipif(not shutil.which("ghc"), reason="GHC is not installed")

# It is never optimised and sees no unfoldings, so that what it measures is the module's own doing.
DRIVER = """\
{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
{-# OPTIONS_GHC -O0 -fno-omit-yields #-}
import Control.Exception
import Data.IORef
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set
import GHC.Stats
import System.Environment
import System.Mem
import %s

class Run a where run :: a -> IO ()
instance {-# OVERLAPPABLE #-} Show a => Run a where run = print
instance Show a => Run (IO a) where run action = action >>= print

main :: IO ()
main = do
  [which, size, allowance] <- getArgs
  setAllocationCounter (read allowance) >> enableAllocationLimit
  outcome <- try (call which (read size))
  disableAllocationLimit
  either (\\stop -> print (stop :: SomeException)) return outcome
  performGC >> getRTSStats >>= print . max_live_bytes

call :: String -> Int -> IO ()
"""


def ghc(folder, *arguments):
    done = subprocess.run(
        ["ghc", "-v0", "-w", *arguments], cwd=folder, capture_output=True, text=True, timeout=600
    )
    assert done.returncode == 0, done.stderr


class Program:
    def __init__(self, folder, module, text, optimisation):
        folder.mkdir()
        calls = dict(marked(text, "run"))
        lines = [f'call "{name}" n = run ({call})\n' for name, call in calls.items()]
        (folder / f"{module}.hs").write_text(text, encoding="utf-8")
        (folder / "Main.hs").write_text(DRIVER % module + "".join(lines), encoding="utf-8")
        ghc(folder, optimisation, "-fomit-interface-pragmas", "-rtsopts", "-dynamic", "Main.hs", "-o", "main")
        self.names, self._path = list(calls), folder / "main"

    def run(self, name, size, allowance=10**10, seconds=120):
        """What the call prints, and the most bytes that were live at once."""
        command = [self._path, name, str(size), str(allowance), "+RTS", "-T", "-M500m"]
        done = subprocess.run(command, capture_output=True, text=True, timeout=seconds, check=True)
        *printed, live = done.stdout.splitlines()
        return printed, int(live)
