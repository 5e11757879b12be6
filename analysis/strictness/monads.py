"""What a conditional claim about a run assumes of a monad that is the caller's choice: that it is IO."""

from __future__ import annotations

from collections.abc import Collection

from strictlens.analysis.modules.library import base_type
from strictlens.analysis.strictness.claims import IO
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import Applied, Evidence, Parameter, Type, Variable
from strictlens.analysis.types.written import ancestry

_APPLICATIVE = base_type("Applicative")


def by_monad(parameters: Collection[Parameter]) -> dict[Variable, list[Parameter]]:
    """The variables that stand for a monad or an applicative, each with all its dictionaries."""
    monads = dict.fromkeys(one.variable for one in parameters if _APPLICATIVE in ancestry(one.cls))
    return {monad: [one for one in parameters if one.variable is monad] for monad in monads}


def standard_monad(dictionaries: list[Parameter]) -> Type:
    return Applied(IO)


def standard_evidence(parameter: Parameter, monad: Type) -> Evidence | None:
    return solve(parameter.cls.module, parameter.cls, monad).evidence
