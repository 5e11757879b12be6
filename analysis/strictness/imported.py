"""Spares the reading of an imported function where a call of it can tell next to nothing.

If no argument has an undefined part, a call matters only when it fails anyway, or gives a function. The
signature shows both, since what always fails has a type such as `a` or `IO a`. Other calls may give anything.
"""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.modules.members import constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.claims import IO
from strictlens.analysis.strictness.closures import is_whole
from strictlens.analysis.strictness.runs import MACHINE, Frame, Run
from strictlens.analysis.strictness.values import TOP, Value
from strictlens.analysis.types.representation import Applied, split_function
from strictlens.analysis.types.toplevel import stated_scheme


def call_imported(callee: Entity, dictionaries: Sequence[Run], arguments: Sequence[Run]) -> Run:
    if not _gives_plain_data(callee, len(arguments)):
        return runs.call(callee, [*dictionaries, *arguments])
    values = runs.gather([*dictionaries, *arguments])

    def run(frame: Frame) -> Value:
        given = values(frame)
        result: Value = TOP if all(map(is_whole, given)) else frame[MACHINE].value((callee, given))
        return result

    return run


def _gives_plain_data(callee: Entity, count: int) -> bool:
    """Only the library's types count, since the user's may change while the caller stays as it is."""
    scheme = stated_scheme(callee) if callee.kind == "value" else None
    parameters, result = split_function(scheme.body) if scheme else ([], None)
    if len(parameters) != count or not isinstance(result, Applied):
        return False
    if result.head is IO:
        return all(isinstance(one, Applied) for one in result.arguments)
    if not (count and isinstance(result.head, Entity) and result.head.in_library):
        return False
    return all(one.form != "newtype" for one in constructors(result.head))
