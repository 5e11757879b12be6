"""A wrapper for each of the library's actions that can do no harm in a scratch folder."""

import random
import re

from strictlens.analysis.modules.library import base_type, library_module
from strictlens.analysis.modules.members import class_of, constructor
from strictlens.analysis.strictness.running import way_to_run
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import (
    ARROW,
    FOREIGN,
    INT,
    LIST,
    Applied,
    Bound,
    leaves,
    resolved,
    split_function,
    substitute,
)
from strictlens.analysis.types.toplevel import scheme
from strictlens.library import library_paths
from tests.ghc.actions.runner import Subject
from tests.library.contents import exports, in_every_version

# Arguments are generated, so none of these may start a process, send a signal or delete a file.
_HARMLESS = re.compile(
    r"Prelude|Control\.(Applicative|Concurrent.*|Exception|Monad)|GHC\.(Conc|IO\.Handle)"
    r"|Control\.Monad\.(Catch|Fix|IO\.Class|ST|STM|\w+\.Class|Trans\.(Cont|Except|Identity|Maybe|Reader|\w+\.\w+))"
    r"|Data\.(Foldable|Traversable|IORef|STRef|Functor\.Identity|Text(\.Lazy)?\.IO|ByteString(\.Lazy)?(\.Char8)?)"
    r"|System\.(Environment|Exit|Timeout|IO|IO\.Error|IO\.Unsafe)"
)
MODULES = sorted(filter(_HARMLESS.fullmatch, library_paths()), key=lambda name: name != "Prelude")
# They repeat an action until it fails, which a sample may never do.
_ENDLESS = ("some", "many", "forever")
_FOR_TYPES = ["Data.Text", "Data.Text.Lazy", "Data.Int", "Data.Word", "Foreign.Ptr", "Numeric.Natural"]
HEADER = "module Subject where\n\nimport Prelude\nimport qualified Runs\n" + "".join(
    f"import qualified {name}\n" for name in MODULES + _FOR_TYPES
)


def _type(module, name, *arguments):
    return Applied(library_module(module).entity("type", name), arguments)


def _transformers(inner):
    def layer(module, name, *arguments):
        return _type(f"Control.Monad.Trans.{module}", name, *arguments, inner)

    for kind in ("Lazy", "Strict"):
        yield layer(f"State.{kind}", "StateT", INT)
    for kind in ("Lazy", "Strict", "CPS"):
        yield layer(f"Writer.{kind}", "WriterT", _INTS)
        yield layer(f"RWS.{kind}", "RWST", INT, _INTS, INT)
    yield from (
        layer("Reader", "ReaderT", INT),
        layer("Except", "ExceptT", _INTS),
        layer("Cont", "ContT", INT),
    )
    yield from (layer("Maybe", "MaybeT"), layer("Identity", "IdentityT"))


_INTS, _IO, _WORLD = Applied(LIST, (INT,)), Applied(base_type("IO")), Applied(base_type("RealWorld"))
_IDENTITY = _type("Data.Functor.Identity", "Identity")
_BASES = [_IO, _IDENTITY, Applied(base_type("STM")), Applied(base_type("ST"), (_WORLD,))]
# The last is there for the classes that mtl lifts through a transformer.
_EVERYTHING = _type("Control.Monad.Trans.RWS.Strict", "RWST", INT, _INTS, INT, _IO)
_STACKS = [one for inner in (_IO, _IDENTITY, _EVERYTHING) for one in _transformers(inner)]
_MONADS = ("m", "n", "f")
_VALUES = [INT, _INTS, _type("Control.Exception", "ArithException"), Applied(base_type("IOException"))]


def _is_solved(wanted):
    return bool(wanted.evidence) and all(map(_is_solved, wanted.evidence.context))


def _instantiated(entity, monad):
    """Its type in that monad, or None. The models call their monads `m`, `n` and `f`, and output `w`."""
    general, chosen = scheme(entity), {}

    def fits(position, candidate):
        known = {**chosen, position: candidate}
        return all(
            _is_solved(solve(entity.module, cls, *(substitute(one, known) for one in types)))
            for cls, types in general.constraints
            if all(leaf.position in known for one in types for leaf in leaves(one))
        )

    def determined(position):
        """The state of `MonadState s m`, say, which follows from the monad."""
        for cls, types in general.constraints:
            if Bound(position) in types[:-1]:
                found = solve(entity.module, cls, *[FOREIGN] * (len(types) - 1), monad).types
                type_ = resolved(found[types.index(Bound(position))])
                return [] if leaves(type_) else [type_]
        return []

    for position, name in sorted(enumerate(general.names), key=lambda pair: pair[1] not in _MONADS):
        candidates = [monad] if name in _MONADS else [Applied(LIST)] if name == "t" else _VALUES
        if name.startswith("w"):
            candidates = [_INTS]
        if name == "s" and entity.module.name.endswith(("ST", "STRef")):
            candidates = [_WORLD]
        candidates = determined(position) or candidates
        chosen[position] = next((one for one in candidates if fits(position, one)), None)
        if chosen[position] is None:
            return None
    plain = all(isinstance(leaf, Bound) for leaf in leaves(general.body))
    return substitute(general.body, chosen) if plain else None


def _written(type_, spellings):
    """None if it needs a name that is not imported."""
    head, arguments = type_
    name = "(->)" if head is ARROW else head.name if head.name[0] in "([" else spellings.get(head)
    parts = [name, *(_written(one, spellings) for one in arguments)]
    if None in parts:
        return None
    return f"({parts[1]} -> {parts[2]})" if head is ARROW else f"({' '.join(parts)})"


def subjects(stacks):
    """Each function in IO and in a sample of `stacks` more monads. A method gets six times as many."""
    spellings = {}
    for module in MODULES + _FOR_TYPES:
        for entity in exports(module):
            if in_every_version(module, entity):
                spellings.setdefault(entity, f"{module}.{entity.name}")
    found = {}
    for entity, spelling in spellings.items():
        if entity.kind != "value" or constructor(entity) or spelling.rpartition(".")[0] in _FOR_TYPES:
            continue
        if entity.name in _ENDLESS:
            continue
        rng = random.Random(spelling)
        is_overloaded = class_of(entity) and scheme(entity).names[:1] != ("t",)
        others = _BASES[1:] + _STACKS
        monads = [_IO, *rng.sample(others, min(stacks * (6 if is_overloaded else 1), len(others)))]
        for type_ in filter(None, (_instantiated(entity, monad) for monad in monads)):
            parameters, result = split_function(type_)
            if parameters and way_to_run(result) and (written := _written(type_, spellings)):
                found[spelling, written] = None
    return [
        Subject(f"w{number}", f"w{number} :: {written}\nw{number} = ({spelling})\n")
        for number, (spelling, written) in enumerate(found)
    ]
