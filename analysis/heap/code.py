"""What the runs of one definition need to know about the text that they pass through."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import STRICT_PRIMITIVES
from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.dictionaries import dictionary_for, implementation
from strictlens.analysis.heap.objects import Origin
from strictlens.analysis.modules.library import BASE, base_type
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import TOP, Value, Values
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import Applied, Parameter, split_function

# A loop that counts to a smaller literal is too short to matter.
_LARGE = 10_000


class Callee(NamedTuple):
    program: Program
    dictionaries: dict[Parameter, Value]
    # It is written in the module that is being looked at.
    is_own: bool


class Code:
    def __init__(self, root: Entity, most_definitions: int) -> None:
        self.root = root
        self.poll: Callable[[], None] = root.database.poll if root.database else lambda: None
        # Those outside the library that a run has entered. Any further one is unknown code.
        self.entered: dict[Entity, None] = {}
        self._most_definitions = most_definitions
        self._callees: dict[tuple[Entity, Values], Callee | Origin] = {}
        self._passed: dict[Hashable, Values] = {}
        self._recursive: dict[Program, set[core.Node]] = {}

    def passed(self, term: Term, program: Program, known: dict[Parameter, Value]) -> Values:
        """The dictionaries that a name or a literal is given."""
        if term not in program.inferred.typing.dictionaries:
            return ()
        key = (term, *known.values())
        if key not in self._passed:
            self._passed[key] = tuple([dictionary_for(one, known) for one in program.passed(term)])
        return self._passed[key]

    def callee(self, entity: Entity, dictionaries: Values) -> Callee | Origin:
        """The text that a name stands for, or else why there is none."""
        key = (entity, dictionaries)
        if key not in self._callees:
            self._callees[key] = self._find(entity, dictionaries)
        return self._callees[key]

    def _find(self, entity: Entity, dictionaries: Values) -> Callee | Origin:
        found = (entity, dictionaries) if entity is self.root else implementation(entity, dictionaries)
        if found is None:
            return Origin.GIVEN
        entity, dictionaries = found
        is_new = not entity.in_library and entity not in self.entered
        program = None if is_new and len(self.entered) >= self._most_definitions else program_of(entity)
        if program is None:
            return Origin.FOREIGN
        if is_new and program.definition.extent:
            self.entered[entity] = None
        own = program.parts[entity].own
        given = dict(zip(own, dictionaries + (TOP,) * len(own), strict=False))
        return Callee(program, given, entity.module is self.root.module and bool(program.definition.extent))

    def recurs(self, node: core.Node | None, program: Program) -> bool:
        """Whether it mentions a function within whose definition it stands."""
        if program not in self._recursive:
            found = self._recursive[program] = set[core.Node]()
            _mark_recursion(program.definition.binding, {program.entity}, found)
        return node in self._recursive[program]


def _mark_recursion(node: core.Node, enclosing: set[Local | Entity], found: set[core.Node]) -> bool:
    if isinstance(node, core.Use | core.Global):
        referent = core.referent(node)
        # A method reaches itself through its class.
        recurs = referent in enclosing or (
            isinstance(referent, Entity)
            and any(one.name == referent.name and _is_method(one) for one in enclosing)
        )
    else:
        if isinstance(node, Binding):
            enclosing = enclosing | {node.local}
        recurs = sum(_mark_recursion(child, enclosing, found) for child in core.children(node)) > 0
    if recurs:
        found.add(node)
    return recurs


def _is_method(one: Local | Entity) -> bool:
    return isinstance(one, Entity) and one.owner is not None


@query
def gives_a_number(function: Entity) -> bool:
    """Or a character, a truth value or the like."""
    program = program_of(function)
    result = split_function(type_in(program, program.definition.binding.local))[1] if program else None
    return isinstance(result, Applied) and solve(BASE, base_type("Enum"), result).evidence is not None


def takes_dictionaries(use: core.Use, program: Program) -> bool:
    return use.local.binding is not None and bool(program.inferred.typing.dictionaries.get(use))


def is_summary(body: Term) -> bool:
    """Whether it stands for a result that the model does not spell out."""
    head = body.function if isinstance(body, core.Apply) else body
    if isinstance(head, core.Global):
        return head.entity.module is BASE and head.entity.name in STRICT_PRIMITIVES
    return isinstance(head, core.Anything)


def is_bounded_literal(literal: Term) -> bool:
    digits = literal.site.text.replace("_", "")
    try:
        return (int(digits, 16) if digits[:2] in ("0x", "0X") else float(digits)) <= _LARGE
    except ValueError:
        return True  # a character or a string
