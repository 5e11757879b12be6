"""The extensions and macros that the pragmas at the top of a file ask for, in one build or in several."""

import re
from collections.abc import Iterable, Sequence

from strictlens.analysis.facts.sources import Macro
from strictlens.analysis.syntax.comments import Comment, Gaps
from strictlens.analysis.syntax.dialect import pragma_extensions, resolve_extensions
from strictlens.analysis.syntax.split import first_offset

# None of these is an extension of GHC's. Being unknown, each also keeps errors from being reported.
VARYING = "an extension that only some builds have"
MAYBE_STRICT = "Strict or StrictData in some builds"
MAYBE_PRELUDE = "the implicit Prelude in some builds"

_STRICT = ("Strict", "StrictData")
# To assume that one of these is off claims less. For the others it is the reverse.
_SAFER_OFF = (*_STRICT, "FieldSelectors", "ImplicitPrelude", "MonomorphismRestriction", "StarIsType")
_OPTIONS = re.compile(r"\{-#\s*OPTIONS(?:_GHC)?\s(.*)#-\}", re.IGNORECASE | re.DOTALL)
_OPTION = r'"(?:[^"\\]|\\.)*"|(?:[^\s"]|"(?:[^"\\]|\\.)*")+'

# An extension, and whether every build has it.
Request = tuple[str, bool]


def leading_pragmas(code: str, start: int = 0) -> tuple[list[Comment], int]:
    """And the offset of the token that they lead."""
    leading: list[Comment] = []
    end = Gaps(code, leading).skip(start or first_offset(code))
    return [comment for comment in leading if comment.text.startswith("{-#")], end


def requested(pragmas: Iterable[Comment]) -> list[str]:
    return [name for pragma in pragmas for name in pragma_extensions(pragma.text)]


def option_macros(pragmas: Iterable[Comment]) -> tuple[Macro, ...]:
    """From `-D` and `-U`."""
    found = []
    for options in filter(None, (_OPTIONS.match(pragma.text) for pragma in pragmas)):
        for written in re.findall(_OPTION, options[1]):
            option = (written[1:-1] if written[0] == '"' else written).removeprefix("-optP")
            head, equals, body = option[2:].partition("=")
            if option.startswith(("-D", "-U")):
                found.append(Macro(head, None if option[1] == "U" else body if equals else "1"))
    return tuple(found)


def safest_extensions(requests: Sequence[Request]) -> frozenset[str]:
    """Those under which a claim holds in every build. The later request wins."""
    if all(certain for _, certain in requests):
        return resolve_extensions(name for name, _ in requests)
    spellings: dict[str, set[str | None]] = {}
    for request, certain in requests:
        for name in resolve_extensions([request]):
            bare = name[2:] if name.startswith("No") and name[2:3].isupper() else name
            spellings[bare] = {name} if certain else {name, *spellings.get(bare, {None})}
    enabled: set[str] = set()
    for bare, possible in spellings.items():
        safer = f"No{bare}" if bare in _SAFER_OFF else bare
        if len(possible) == 1 or safer in possible:
            enabled.update(filter(None, possible if len(possible) == 1 else [safer]))
    varying = frozenset(bare for bare, possible in spellings.items() if len(possible) > 1)
    if any(bare in varying and bare in spellings[bare] for bare in _STRICT):
        enabled.add(MAYBE_STRICT)
    if "ImplicitPrelude" in varying and "NoImplicitPrelude" in enabled:
        enabled.add(MAYBE_PRELUDE)
    return frozenset(enabled | {VARYING} if varying else enabled)


def never_inlined(text: str) -> frozenset[str]:
    """The names under a NOINLINE or OPAQUE pragma. No chunk holds one that has a line to itself."""
    return frozenset(re.findall(r"\{-#\s*(?:NOINLINE|OPAQUE)\s+\(?([^\s)]+)\)?\s+#-\}", text))
