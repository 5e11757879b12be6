"""What a conditional claim about a run assumes of a monad that is the caller's choice.

It is IO, under the one lazy transformer that each of mtl's classes asks for. So `throwError` is an early
exit that returns, as it is in `ExceptT`.
"""

from __future__ import annotations

from collections.abc import Collection

from strictlens.analysis.modules.library import base_type, library_module
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.claims import IO
from strictlens.analysis.strictness.dictionaries import SUPERCLASSES_ONLY
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import (
    FOREIGN,
    Applied,
    Bound,
    Evidence,
    InstanceUse,
    Parameter,
    Type,
    Variable,
    Wanted,
)
from strictlens.analysis.types.written import ancestry, superclasses

_APPLICATIVE, _ALTERNATIVE = base_type("Applicative"), base_type("Alternative")
# From the inside out: the class, and the module and name of its transformer.
_LAYERS = (
    ("MonadCont", "Control.Monad.Trans.Cont", "ContT"),
    ("MonadWriter", "Control.Monad.Trans.Writer.Lazy", "WriterT"),
    ("MonadState", "Control.Monad.Trans.State.Lazy", "StateT"),
    ("MonadReader", "Control.Monad.Trans.Reader", "ReaderT"),
    ("MonadError", "Control.Monad.Trans.Except", "ExceptT"),
)


def by_monad(parameters: Collection[Parameter]) -> dict[Variable, list[Parameter]]:
    """The variables that stand for a monad or an applicative, each with all its dictionaries."""
    monads = dict.fromkeys(one.variable for one in parameters if _APPLICATIVE in ancestry(one.cls))
    return {monad: [one for one in parameters if one.variable is monad] for monad in monads}


def standard_monad(dictionaries: list[Parameter]) -> Type:
    needed = {cls.name for one in dictionaries for cls in ancestry(one.cls) if cls.in_library}
    monad: Type = Applied(IO)
    for cls, home, transformer in _LAYERS:
        if cls in needed and (module := library_module(home)):
            monad = Applied(module.entity("type", transformer), (FOREIGN, monad))
    return monad


def standard_evidence(
    cls: Entity, count: int, monad: Type, below: tuple[Entity, ...] = ()
) -> Evidence | None:
    """For a class of `count` parameters, the last of which is the monad. None if it cannot be that monad."""
    if cls.in_library:
        return solve(cls.module, cls, *[FOREIGN] * (count - 1), monad).evidence
    if cls in below or _ALTERNATIVE in ancestry(cls):
        return None  # a class of parsers, say, whose failures return as those of IO do not
    context = []
    for parent, types in superclasses(cls):
        context.append(Wanted(parent, types, None))
        if types[-1:] == (Bound(count - 1),):
            context[-1].evidence = standard_evidence(parent, len(types), monad, (*below, cls))
    return InstanceUse(SUPERCLASSES_ONLY, tuple(context))
