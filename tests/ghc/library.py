"""Modules of wrappers around the standard library, at the types that GHC gives its functions."""

import random
import re
from typing import NamedTuple

from strictlens.analysis.modules.exports import family
from strictlens.analysis.modules.members import class_of
from tests.ghc import mixed, wrappers
from tests.ghc.compiler import LAZY_INSTANCES
from tests.ghc.haskell_types import parse, substitute
from tests.library.contents import EVERY_PUBLIC, PUBLIC, exports, in_every_version

# Random arguments would have these read and write memory that is not theirs.
UNCHECKED = re.compile(
    r"(Text|ByteString|Marshal|Ptr)\S*\.(Unsafe|Internal)\.|Vector.*\.unsafe|Primitive\.(\w*Array|Ptr)\.|#"
)
# No sample can be made of what these take.
UNSAMPLED = re.compile(
    r"\.Mutable\.|Foreign\.(?!C\.Types|Ptr)|Posix\.[A-Z]\w+\.|Language\.|Data\.(Data|Typeable)\.|Reflection"
)

PRAGMA = "{-# LANGUAGE BangPatterns, FlexibleContexts, TypeFamilies #-}"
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


def is_sampled(name):
    return not UNCHECKED.search(name) and not UNSAMPLED.search(name)


def imports_for(code):
    """The imports of whatever `code` mentions by a qualified name."""
    mentioned = set(re.findall(r"\b([A-Z]\w*(?:\.[A-Z]\w*)*)\.", code))
    return "".join(f"import qualified {module}\n" for module in EVERY_PUBLIC if module in mentioned)


def module_around(code, seed=0):
    declarations = LAZY_INSTANCES + mixed.instances(seed) + wrappers.OBSERVERS
    heading = f"{PRAGMA}\nmodule Wrappers where\n{imports_for(code)}{IMPORTS}"
    return f"{heading}{declarations}\n{code}"


def spellings(modules):
    """A qualified name for each entity that every version exports, in its own module if that is public."""
    found = {}
    for module in sorted(modules, key=lambda module: module != "Prelude"):
        for entity in exports(module):
            if in_every_version(module, entity) and (entity not in found or entity.module.name == module):
                found[entity] = f"{module}.{entity.name}"
    return found


def modelled():
    """The functions and methods of which the library says more than their types."""
    return {
        entity: name
        for entity, name in spellings(PUBLIC).items()
        if entity.kind == "value"
        and (class_of(entity) if family(entity) else entity.module.entries("binding", entity.name))
        and not entity.name[0].isupper()
    }


def signatures(ghc, names):
    """Each of the values, with its types at many instances."""
    types = [name for entity, name in spellings(EVERY_PUBLIC).items() if entity.kind == "type"]
    asked = [*names, *(name for name in types if re.fullmatch(r"[\w.]+", name) and is_sampled(name))]
    scope = module_around("".join(f"-- {name}\n" for name in asked))
    wanted = set(names)
    for name, kind, *written in ghc.splice("signatures", asked, scope):
        if name in wanted and (types := [parse(text) for text in written]):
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
