"""Claims about the library's functions that may not be called with random arguments.

They delete files, start processes or write to memory. A claim stands if GHC has proved it too. Any other is
tried once, with harmless values beside the undefined one, and the call must throw that very error.
"""

import re

from strictlens.analysis import analyse
from tests.ghc import library
from tests.library.described import describe

# tests/ghc/actions runs the other actions.
WITH_EFFECTS = re.compile(r"^(Data\.(Text|ByteString|Time|Binary)|System\.(Directory|Process|Cmd))\.")
HOLES = {"whnf": "hole", "spine": "(harmless ++ hole)", "elements": "(harmless ++ [hole])"}


def claims(module, name, function):
    """How a claim is tried, the position of its argument, and its depth."""
    for position, argument in enumerate(function["args"]):
        if argument["depth"] and not library.is_sampled(f"{module}.{name}"):
            yield "call", position, argument["depth"]
        if depth := (argument["when_run"] or {}).get("depth"):
            yield "run", position, depth


def unproved_calls(names):
    """A Haskell action for each claim that GHC has not proved."""
    callers = "".join(f"w{number} = ({module}.{name})\n" for number, (module, name) in enumerate(names))
    report = analyse(library.imports_for(callers) + callers, extensions=["NoMonomorphismRestriction"])
    real = describe(sorted(dict(names))).exports
    for (module, name), function in zip(names, report["functions"], strict=True):
        count = len(function["args"])
        for how, position, depth in claims(module, name, function):
            proved = real[module, "value", name].proves_strict(position, count + (how == "run"))
            if depth != "whnf" or not proved:
                arguments = [HOLES[depth] if i == position else "harmless" for i in range(count)]
                yield f"{how} (({module}.{name}) {' '.join(arguments)})"


def test_every_claim_is_proved_by_ghc_or_holds_with_harmless_arguments(ghc):
    names = [
        (spelling.removesuffix(f".{entity.name}"), entity.name)
        for entity, spelling in library.modelled().items()
        if "#" not in spelling and (not library.is_sampled(spelling) or WITH_EFFECTS.search(spelling))
    ]
    calls = list(unproved_calls(names))
    body = "".join(f"  {call}\n" for call in calls)
    verdicts = ghc.run_main(f"import Harmless\n{library.imports_for(body)}main = do\n{body}  pure ()\n")
    assert [call for call, verdict in zip(calls, verdicts, strict=True) if verdict == "refuted"] == []
    assert verdicts.count("vacuous") <= len(calls) / 10
