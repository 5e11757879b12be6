"""How much memory this process holds. Private.

Python's count of blocks falls when results are dropped, but a block takes anything from 70 to 100 bytes. The
system's count is exact, but never falls. So a limit is passed only when both say so.
"""

from __future__ import annotations

import sys
from typing import NamedTuple


class Limit(NamedTuple):
    blocks: int
    megabytes: int

    def is_passed(self) -> bool:
        return _has_held(self.megabytes) and sys.getallocatedblocks() > self.blocks


# Results are dropped.
FULL = Limit(7_000_000, 710)
# The next file might fill the process. To end that is far quicker than to collect in it.
NEARLY_FULL = Limit(6_000_000, 660)


def _has_held(megabytes: int) -> bool:
    if sys.platform == "win32":
        return True
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit >= megabytes * 10**6
