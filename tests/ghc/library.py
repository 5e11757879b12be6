"""Modules of wrappers around the standard library, at the types that GHC gives its functions."""

import json
import random
from pathlib import Path

import strictlens.grammars
from tests.ghc import mixed, wrappers
from tests.ghc.compiler import LAZY_INSTANCES
from tests.ghc.haskell_types import constructors, parse, substitute

FOLDER = Path(strictlens.grammars.__file__).parent / "library"

IMPORTS = """
import Prelude
import Control.Applicative (liftA2)
import Data.Foldable (Foldable (..))
import Data.Array (Array)
import Data.Complex (Complex (..))
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.Map (Map)
import Data.Ratio (Ratio)
import Data.Set (Set)
import Data.Text (Text)
"""
NAMED_TYPES = {
    *("->", "[]", ",", "Int", "Integer", "Word", "Double", "Float", "Char", "Bool", "Ordering", "Maybe"),
    *("Either", "IO", "Array", "Complex", "IntMap", "IntSet", "Map", "Ratio", "Set", "Text"),
    *("Blind", "Lefty", "Righty", "Hollow", "Cell"),
}


def modules():
    """The modules that users import; those under Base only define what these export."""
    paths = (path.relative_to(FOLDER).with_suffix("").parts for path in FOLDER.rglob("*.hs"))
    return sorted(
        (".".join(parts) for parts in paths if parts[0] != "Base"), key=lambda m: (m != "Prelude", m)
    )


def header(imported, seed=0):
    imports = "".join(f"import qualified {module}\n" for module in imported)
    declarations = LAZY_INSTANCES + mixed.instances(seed) + wrappers.OBSERVERS
    return f"{{-# LANGUAGE BangPatterns #-}}\nmodule Wrappers where\n{imports}{IMPORTS}{declarations}\n"


def signatures(ghc, imported):
    """Every value that GHC's modules of these names export, with its types at many instances."""
    commands = [f"import qualified {module}" for module in imported]
    commands += [f':complete repl 10000 "{module}."' for module in imported]
    names = [json.loads(line) for line in ghc.evaluate(*commands) if line.startswith('"')]
    for name, *types in ghc.splice("signatures", list(dict.fromkeys(names)), header(imported)):
        usable = [t for t in map(parse, types) if constructors(t) <= NAMED_TYPES]
        if usable:
            yield f"({name})", list(dict.fromkeys(usable + [substitute(t, mixed.STANDS_FOR) for t in usable]))


def callers(callee, types, limit):
    """A function plainly at its first and its most general type, and up to `limit` callers of each kind."""
    yield wrappers.plain(callee, types[0])
    yield wrappers.inferred(callee, types[0])
    kinds = [
        [wrappers.plain(callee, type_) for type_ in types[1:]],
        list(wrappers.compositions(callee, types[0])),
        [wrapper for type_ in types[1:] for wrapper in wrappers.compositions(callee, type_)],
    ]
    for kind in kinds:
        yield from random.Random(callee).sample(kind, min(limit, len(kind)))
