"""What the runs of one definition need to know about the text that they pass through."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Binding, Local, Term
from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.dictionaries import dictionary_for, implementation, usual_dictionaries
from strictlens.analysis.heap.objects import Origin, Scope
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.values import TOP, Dictionary, Value, Values
from strictlens.analysis.syntax.pragmas import never_inlined

# A loop that counts to a smaller literal is too short to matter.
_LARGE = 10_000


class Callee(NamedTuple):
    scope: Scope
    # It is written in the module that is being looked at.
    is_own: bool


class Code:
    def __init__(self, program: Program, most_definitions: int) -> None:
        self._program, self.root = program, program.entity
        self.poll: Callable[[], None] = self.root.database.poll if self.root.database else lambda: None
        # Those outside the library that a run has entered. Any further one is unknown code.
        self.entered: dict[Entity, None] = {}
        self._most_definitions = most_definitions
        self._callees: dict[tuple[Entity, Values], Callee | Origin] = {}

    @cached_property
    def usual_dictionaries(self) -> Values:
        return tuple(usual_dictionaries(self._program, [self._program.parts[self.root]]).values())

    @cached_property
    def usual_scope(self) -> Scope:
        """For a part of the definition that runs by itself."""
        return Scope(self._program, usual_dictionaries(self._program, [*self._program.parts.values()]))

    def callee(self, entity: Entity, dictionaries: Values) -> Callee | Origin:
        """The text that a name stands for, or else why there is none."""
        if entity.in_library and all(map(_is_of_library, dictionaries)):
            return _library_callee(entity, dictionaries)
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
        is_own = entity.module is self.root.module and bool(program.definition.extent)
        return Callee(_scope(program, dictionaries), is_own)


def _is_of_library(dictionary: Value) -> bool:
    if not isinstance(dictionary, Dictionary):
        return dictionary is TOP
    return dictionary.instance.in_library and all(map(_is_of_library, dictionary.context))


@query
def _library_callee(entity: Entity, dictionaries: Values) -> Callee | Origin:
    """It can lead to none of the user's code, so all searches share what is found out about it."""
    found = implementation(entity, dictionaries)
    if found is None:
        return Origin.GIVEN
    program = program_of(found[0])
    return Callee(_scope(program, found[1]), is_own=False) if program else Origin.FOREIGN


def _scope(program: Program, dictionaries: Values) -> Scope:
    own = program.parts[program.entity].own
    return Scope(program, dict(zip(own, dictionaries + (TOP,) * len(own), strict=False)))


def dictionaries_at(term: Term, scope: Scope) -> Values:
    """Those that a name or a literal is given."""
    return tuple([dictionary_for(one, scope.dictionaries) for one in scope.program.passed(term)])


def recursive_parts(program: Program) -> set[core.Node]:
    """Those that mention a function within whose definition they stand."""
    found: set[core.Node] = set()
    _mark_recursion(program.definition.binding, {program.entity}, found)
    return found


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


def is_kept_whole(entity: Entity) -> bool:
    """Whether a pragma keeps GHC from inlining or specialising it."""
    return isinstance(entity.module, UserModule) and entity.name in _never_inlined(entity.module)


@query
def _never_inlined(module: UserModule) -> frozenset[str]:
    return never_inlined(module.parsed.text)


def is_bounded_literal(literal: Term) -> bool:
    digits = literal.site.text.replace("_", "")
    try:
        return (int(digits, 16) if digits[:2] in ("0x", "0X") else float(digits)) <= _LARGE
    except ValueError:
        return True  # a character or a string
