"""Checks that each layer imports only what it may. Usage: layering.py [CHECKOUT]"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import NamedTuple

LAYERS = ("grammars", "library", "analysis", "server")

_LSP = ("pygls", "lsprotocol")
_IO = ("os", "io", "pathlib", "shutil", "tempfile", "subprocess", "socket", "importlib.resources")
# A call to one of these is treated as an import of `builtins.NAME`.
_IO_CALLS = ("builtins.open", "builtins.print", "builtins.input")
_DOMAINS = "strictlens.analysis.domains"
_SOLVERS = "strictlens.analysis.solvers"
_ENGINE = "strictlens.analysis.engine"
_FACTS = "strictlens.analysis.facts"
_API = "strictlens.analysis.api"


class Rule(NamedTuple):
    why: str
    folder: str
    banned: tuple[str, ...]
    allowed: tuple[str, ...] = ()
    except_in: str | None = None


RULES = (
    Rule("grammars is the lowest layer", "grammars", ("strictlens", *_LSP), ("strictlens.grammars",)),
    Rule("the library is data", "library", ("strictlens",)),
    Rule("the engine knows nothing of Haskell", "analysis/engine", ("strictlens",), (_ENGINE,)),
    Rule("facts are plain data", "analysis/facts", ("strictlens",), (_FACTS,)),
    Rule("the server sees only the interface", "server", ("strictlens.analysis",), (_API, _FACTS)),
    Rule("analysis lies below server", "analysis", ("strictlens.server",)),
    Rule("analysis knows no LSP", "analysis", _LSP),
    Rule("analysis does no I/O", "analysis", _IO + _IO_CALLS),
    Rule("domains know nothing of Haskell", "analysis/domains", ("strictlens", "lark"), (_DOMAINS,)),
    Rule(
        "solvers know nothing of Haskell",
        "analysis/solvers",
        ("strictlens", "lark"),
        (_DOMAINS, _SOLVERS, _ENGINE),
    ),
    Rule("only server/lsp knows LSP", "server", _LSP, except_in="server/lsp"),
    *(
        Rule("it is not installed under that name", layer, (*LAYERS, "tests", "benchmarks"))
        for layer in LAYERS
    ),
    *(Rule("imports are absolute", layer, ("",)) for layer in LAYERS),
)


def uses(source: str) -> Iterator[tuple[int, str]]:
    """The line and the dotted name of each import, wherever it stands. A relative one begins with a dot."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            prefix = "." * node.level + (f"{node.module}." if node.module else "")
            yield from ((node.lineno, prefix + alias.name) for alias in node.names)
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            yield node.lineno, f"builtins.{node.func.id}"


def within(name: str, packages: tuple[str, ...]) -> bool:
    return any(name == package or name.startswith(f"{package}.") for package in packages)


def cycles(checkout: Path) -> Iterator[str]:
    """Imports inside a function, or for type checking alone, count too."""
    paths = [path for layer in LAYERS for path in (checkout / layer).rglob("*.py")]
    modules = {
        ".".join(("strictlens", *path.relative_to(checkout).with_suffix("").parts)).removesuffix(
            ".__init__"
        ): path
        for path in sorted(paths)
    }
    graph = {
        module: [
            name if name in modules else name.rpartition(".")[0] for _, name in uses(path.read_text("utf-8"))
        ]
        for module, path in modules.items()
    }
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        yield "an import cycle: " + " imports ".join(reversed(error.args[1]))


def breaches(checkout: Path) -> Iterator[str]:
    for layer in LAYERS:
        paths = sorted(path.relative_to(checkout) for path in (checkout / layer).rglob("*.py"))
        if not paths:
            yield f"{layer}: no Python files found"
        for path in paths:
            rules = [
                rule
                for rule in RULES
                if path.is_relative_to(rule.folder)
                and not (rule.except_in and path.is_relative_to(rule.except_in))
            ]
            for line, name in uses((checkout / path).read_text(encoding="utf-8")):
                for rule in rules:
                    if within(name, rule.banned) and not within(name, rule.allowed):
                        yield f"{path}:{line}: uses {name}, but {rule.why}"
    yield from cycles(checkout)


if __name__ == "__main__":
    found = list(breaches(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parent.parent))
    print(*found or ["The layers hold."], sep="\n")
    sys.exit(bool(found))
