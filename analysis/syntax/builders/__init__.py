"""The functions that make the tree, one for each alias in the grammar."""

from strictlens.analysis.syntax.builders import (
    bindings,
    expressions,
    lists,
    modules,
    synonyms,
    toplevel,
    types,
    unboxed,
)
from strictlens.analysis.syntax.builders.reduction import BUILDERS

__all__ = [
    "BUILDERS",
    "bindings",
    "expressions",
    "lists",
    "modules",
    "synonyms",
    "toplevel",
    "types",
    "unboxed",
]
