"""Modules of wrappers around the standard library, at the types that GHC gives its functions."""

import random
from typing import NamedTuple

from tests.ghc import mixed, wrappers
from tests.ghc.compiler import LAZY_INSTANCES, exported_names
from tests.ghc.haskell_types import parse, substitute
from tests.library.contents import PUBLIC

# The first module to export a name gives it its spelling.
MODULES = sorted(PUBLIC, key=lambda module: module != "Prelude")

IMPORTS = """
import Prelude
import Control.Applicative (liftA2)
import Data.Foldable (Foldable (..))
import Data.Complex (Complex ((:+)))
"""


class Callee(NamedTuple):
    name: str
    is_method: bool
    # The first is at the most usual instances.
    types: list[tuple]


def header(imported, seed=0):
    imports = "".join(f"import qualified {module}\n" for module in imported)
    declarations = LAZY_INSTANCES + mixed.instances(seed) + wrappers.OBSERVERS
    return f"{{-# LANGUAGE BangPatterns #-}}\nmodule Wrappers where\n{imports}{IMPORTS}{declarations}\n"


def signatures(ghc, imported):
    """Every value that GHC's modules of these names export, with its types at many instances."""
    names = exported_names(ghc.evaluate, imported)
    for name, kind, *written in ghc.splice("signatures", names, header(imported)):
        if types := [parse(text) for text in written]:
            types += [substitute(type_, mixed.STANDS_FOR) for type_ in types]
            yield Callee(f"({name})", kind == "method", list(dict.fromkeys(types)))


def callers(callee, limit):
    """A function at its first and its most general type, a method at every instance, and a sample of more."""
    rng = random.Random(callee.name)

    def sample(items):
        return rng.sample(items, min(limit, len(items)))

    first, *others = callee.types
    yield wrappers.inferred(callee.name, first)
    for type_ in [first, *(others if callee.is_method else sample(others))]:
        yield wrappers.plain(callee.name, type_)
    yield from sample(list(wrappers.compositions(callee.name, first)))
    yield from sample([one for type_ in sample(others) for one in wrappers.compositions(callee.name, type_)])
