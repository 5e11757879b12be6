"""Has GHC compile many loops at once, and measures how the live memory of each grows."""

import subprocess

from tests.ghc.loops.generator import module

SMALL, LARGE = 10_000, 100_000
# The least that a round can leave behind is one word of stack, and a sample may miss half the peak.
_BYTES_PER_ROUND = 3

# It is never optimised, and sees no unfoldings.
_DRIVER = """\
{-# OPTIONS_GHC -O0 #-}
import Control.Exception
import GHC.Stats
import Loops
import System.Environment
import System.Mem

main :: IO ()
main = do
  [name, size] <- getArgs
  _ <- loop name (read size) >>= evaluate
  performGC >> getRTSStats >>= print . max_live_bytes

loop :: String -> Int -> IO Int
"""


def _run(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=1200)
    assert done.returncode == 0, done.stderr[:3000]
    return done.stdout


def growing(folder, loops, optimisation):
    """The names of those whose heap or stack grows with the number of rounds."""
    folder.mkdir()
    (folder / "Loops.hs").write_text(module(loops))
    (folder / "Main.hs").write_text(_DRIVER + "".join(f'loop "{one.name}" = {one.name}\n' for one in loops))
    flags = ["-v0", "-w", "-fomit-interface-pragmas", "-rtsopts", "-dynamic"]
    _run(folder, "ghc", optimisation, *flags, "Main.hs", "-o", "main")

    def live(loop, size):
        # With one generation and a small nursery, the live memory is sampled often.
        return int(_run(folder, "./main", loop.name, str(size), "+RTS", "-T", "-G1", "-A64k", "-M1g", "-V0"))

    least = _BYTES_PER_ROUND * (LARGE - SMALL)
    return {loop.name for loop in loops if live(loop, LARGE) - live(loop, SMALL) > least}
