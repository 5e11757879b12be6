"""Where a definition mentions each of its variables, for the proof that one is unused."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.modules.library import base_value
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.syntax.pragmas import MAYBE_STRICT
from strictlens.analysis.syntax.tree import node
from strictlens.analysis.types.representation import Applied, Variable, shallow, split_function

# The Haskell report defines these to ignore the argument at this position.
IGNORED = {base_value("const"): 1, base_value("asTypeOf"): 1}
_UNLIFTING = ("UnliftedNewtypes", "UnliftedDatatypes")
# A name or an operator, unlike a splice, a macro or `C{..}`, cannot hide the mention of a variable.
_LONE_NAME = re.compile(r"[(`]?[^\s(){}`]+[)`]?")


@node
class Operand:
    """An argument of a call, the subject of a `case`, or a lazy binding: something that may not be needed."""

    within: Mentions
    holder: core.Apply | core.Case | Binding
    position: int
    outer: Operand | None


@node
class Mentions:
    entity: Entity
    binding: Binding
    # The innermost operand, if any, around the binder of each variable and around each of its mentions.
    binders: dict[Local, Operand | None]
    uses: dict[Local, list[Operand | None]]
    # Text that was left out may hold more.
    incomplete: bool

    def of(self, local: Local) -> Iterable[Iterator[Operand]]:
        """For each mention, the operands between it and its binder. One with none stands for all."""
        scope, uses = self.binders.get(local), self.uses.get(local, [])

        def outwards(operand: Operand | None) -> Iterator[Operand]:
            while operand and operand is not scope:
                yield operand
                operand = operand.outer

        return map(outwards, [scope] if scope in uses else uses)


@query
def mentions_in(entity: Entity) -> Mentions | None:
    """None unless the definition's own text shows all that it may evaluate."""
    definition = lowered(entity)
    if definition is None or definition.skipped or not definition.extent or _may_be_strict(entity.module):
        return None
    found = Mentions(entity, definition.binding, {}, {}, definition.hides_names)
    has_macros = "CPP" in entity.module.extensions()
    stack: list[tuple[core.Node, Operand | None]] = [(definition.binding.body, None)]
    while stack:
        part, outer = stack.pop()
        if type(part) in core.LEAVES:
            if isinstance(part, core.Use):
                found.uses.setdefault(part.local, []).append(outer)
            continue
        if isinstance(part, (core.Bind, Binding)):
            found.binders[part.local] = outer
        if isinstance(part, core.Apply) and _may_ignore(part.function):
            stack.append((part.function, outer))
            stack += [(one, Operand(found, part, i, outer)) for i, one in enumerate(part.arguments)]
        elif isinstance(part, core.Case):
            stack.append((part.subject, Operand(found, part, 0, outer)))
            stack += [(clause, outer) for clause in part.clauses]
        elif isinstance(part, Binding) and not part.strict:
            stack.append((part.body, Operand(found, part, 0, outer)))
        elif isinstance(part, core.Unknown):
            found.incomplete |= has_macros or not _LONE_NAME.fullmatch(part.site.text)
        else:
            stack += [(child, outer) for child in core.children(part)]
    return found


def _may_ignore(function: Term) -> bool:
    if isinstance(function, core.Global):
        return not function.entity.in_library or function.entity in IGNORED
    return not isinstance(function, core.Construct)


def _may_be_strict(module: Module) -> bool:
    """Whether some build may add bangs that Core does not show."""
    return MAYBE_STRICT in module.extensions() or (isinstance(module, UserModule) and bool(module.doubt))


def is_lifted(within: Mentions, what: Local | Term, position: int | None = None) -> bool:
    """Whether it, or with `position` that parameter of it, has a type whose values can be thunks."""
    program = program_of(within.entity)
    if program is None:
        return False
    type = shallow(type_in(program, what))
    if position is not None:
        parameters = split_function(type)[0]
        if position >= len(parameters):
            return False
        type = shallow(parameters[position])
    head = type.head if isinstance(type, Applied) else type
    if isinstance(head, Entity):
        return "#" not in head.name and head.module.extensions().isdisjoint(_UNLIFTING)
    return isinstance(head, Variable) and not head.foreign
