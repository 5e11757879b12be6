"""How far an edit can spread, judged from the names that each declaration mentions.

The queries find this out exactly, but only by looking at every stored result of the file. This is
coarser, and costs next to nothing for the definitions that it clears.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from strictlens.analysis.modules.module import index_keys
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.comments import MARKER
from strictlens.analysis.syntax.edits import Edit
from strictlens.analysis.syntax.pragmas import never_inlined
from strictlens.analysis.syntax.source import Chunk, ParsedFile

# Each round follows one more call, and reads the whole file.
_MOST_ROUNDS = 12


class Spread(NamedTuple):
    # The top-level names whose results may differ.
    names: set[str]
    # All that their declarations mention, before and after.
    mentions: set[str]


def spread(module: UserModule, old: ParsedFile, new: ParsedFile, edit: Edit) -> Spread | None:
    """None if any definition may be affected. The module has the new text already."""
    if old.extensions != new.extensions or "RebindableSyntax" in new.extensions:
        return None
    if never_inlined(old.text) != never_inlined(new.text):
        return None
    before, after = _around(old, edit.start, edit.old_end), _around(new, edit.start, edit.new_end)
    if before is None or after is None:
        return None
    found = Spread(set(), set())
    reached = fresh = {*before, *after, *set(old.chunks).symmetric_difference(new.chunks)}
    for _ in range(_MOST_ROUNDS):
        for chunk in fresh:
            keys = [key for declaration in chunk.declarations for key in index_keys(declaration)]
            # A type, an instance or an import has effects where it is not mentioned.
            if any(role not in ("binding", "signature") for role, _ in keys):
                return None
            found.names.update(name for _, name in keys)
            found.names.update(name for name in chunk.mentions if _is_typed_by_its_uses(module, name))
            found.mentions.update(chunk.mentions)
        fresh = {one for one in new.chunks if one not in reached and not found.names.isdisjoint(one.mentions)}
        # An export list mentions names without using them.
        fresh = {one for one in fresh if not any(isinstance(d, tree.Header) for d in one.declarations)}
        if not fresh:
            return found if found.mentions.isdisjoint(module.always_watched) else None
        reached = reached | fresh
    return None


def _around(file: ParsedFile, start: int, end: int) -> list[Chunk] | None:
    """The chunks that a stretch touches. None in the file's preamble, or near a comment that steers us."""
    first, last = bisect_left(file.starts, start) - 1, bisect_right(file.starts, end)
    if first < 0:
        return None
    low = file.starts[first - 1] if first else 0
    high = file.starts[last] if last < len(file.starts) else len(file.text)
    return None if file.text.find(MARKER, low, high) >= 0 else file.chunks[first:last]


def _is_typed_by_its_uses(module: UserModule, name: str) -> bool:
    """Under the monomorphism restriction."""
    equations = module.indexed("binding", name)
    if not equations or module.indexed("signature", name):
        return False
    return not all(isinstance(one, tree.Equation) and one.parameters for _, one in equations)
