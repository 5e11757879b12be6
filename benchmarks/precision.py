"""How much of the strictness that `ghc -O` found in installed packages strictlens proves from their source.

usage: python -m benchmarks.precision PACKAGE=SOURCE_FOLDER...

`ghc-pkg` must know each package, in the version of the source. GHC's results are read from its interface
files, in the notation of GHC 9.0, so only functions that other modules can call are counted.
"""

from __future__ import annotations

import re
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.measuring import check, share, table

_BINDING = re.compile(r"\s*\(?(?P<name>\S+?)\)? ::(?P<type>.*?)\n  \[(?P<info>.*)", re.DOTALL)
_DEMANDS = re.compile(r"Strictness: ((?:<[^>]*>)*)(\w?)")
_INNERMOST = re.compile(r"\([^()]*\)")


class Signature(NamedTuple):
    strict: list[bool]
    # GHC has passed it more arguments than its type has arrows, so it also runs the result.
    covers_a_run: bool


def signatures(interface: Path) -> Iterator[tuple[str, Signature]]:
    dump = subprocess.check_output(["ghc", "--show-iface", interface], text=True)
    for declaration in re.split(r"(?m)^[0-9a-f]{32}$", dump):
        if (binding := _BINDING.match(declaration)) and (
            found := _signature(binding["type"], binding["info"])
        ):
            yield binding["name"], found


def _signature(type: str, info: str) -> Signature | None:
    """None unless its demands can be matched with its arguments, and some call returns."""
    type = re.sub(r"^forall .*?\. ", "", " ".join(type.split())).replace("[", "(").replace("]", ")")
    while _INNERMOST.search(type):
        # Of brackets, only the number of their commas matters: it tells how many constraints they hold.
        type = _INNERMOST.sub(lambda inside: "#" * (inside[0].count(",") + 1), type)
    *contexts, body = type.split(" => ")
    arrows, demands = body.count(" -> "), _DEMANDS.search(info.partition("Unfolding")[0])
    if not arrows or not demands or demands[2] or " -> " in "".join(contexts):
        return None
    dictionaries = sum(len(one) if set(one) == {"#"} else 1 for one in contexts)
    strict = [one[0] in "SC" for one in demands[1][1:-1].split("><") if one][dictionaries:]
    return Signature((strict + [False] * arrows)[:arrows], len(strict) > arrows)


def tally(report: dict[str, Any], interface: Path) -> Counter[str]:
    ours = {one["name"]: one for one in report["functions"] if not one["parent"]}
    count = Counter(functions=sum(bool(one["args"]) for one in ours.values()))
    count["understood"] = sum(bool(one["args"]) and one["status"] == "exact" for one in ours.values())
    for name, signature in signatures(interface):
        if name not in ours:
            continue
        kind = "run" if signature.covers_a_run else "call"
        for position, is_strict in enumerate(signature.strict):
            argument = next(iter(ours[name]["args"][position:]), {})
            in_a_run = bool(argument.get("depth") or (argument.get("when_run") or {}).get("depth"))
            proved = in_a_run if signature.covers_a_run else bool(argument.get("depth"))
            count[f"ghc {kind}"] += is_strict
            count[kind] += is_strict and proved
            count[f"more {kind}"] += proved and not is_strict
    return count


def row(title: str, count: Counter[str]) -> list[str]:
    return [
        title,
        share(count["understood"], count["functions"]),
        *(share(count[kind], count[f"ghc {kind}"]) for kind in ("call", "run")),
        *(f"{count[f'more {kind}']:,}" for kind in ("call", "run")),
    ]


def main() -> None:
    if len(sys.argv) < 2 or not all("=" in one for one in sys.argv[1:]):
        sys.exit(__doc__)
    counts: dict[str, Counter[str]] = {}
    for package, _, folder in (one.partition("=") for one in sys.argv[1:]):
        asked = ["ghc-pkg", "field", "--simple-output", package, "import-dirs"]
        installed = Path(subprocess.check_output(asked, text=True).strip())
        interfaces = {
            str(source): interface
            for source in sorted(Path(folder).rglob("*.hs"))
            if (interface := (installed / source.relative_to(folder)).with_suffix(".hi")).exists()
        }
        for report in check(list(interfaces)).files:
            counts.setdefault(package, Counter()).update(tally(report, interfaces[report["path"]]))
    head = ["", "understood", "GHC's, in a call", "GHC's, in a run", "more in a call", "more in a run"]
    print(table([head, *(row(*one) for one in counts.items()), row("all", sum(counts.values(), Counter()))]))


if __name__ == "__main__":
    main()
