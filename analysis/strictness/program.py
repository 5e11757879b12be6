"""Lambda lifting: a definition becomes parts, each a closed function with a symbol of its own.

A variable of `let` or `where` is a call of its part with the variables that it captures. So
local definitions are lazy, may be recursive, and are memoised like top-level ones.
"""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import Lowered
from strictlens.analysis.core.terms import Binding, Lambda, Local, PatternBinding, Site, Term, reached_locals
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.strictness.runs import Code
from strictlens.analysis.syntax.tree import node
from strictlens.analysis.types.constraints import solve
from strictlens.analysis.types.representation import (
    FOREIGN,
    Evidence,
    Parameter,
    Type,
    Variable,
    Wanted,
    replace,
)
from strictlens.analysis.types.toplevel import Inferred, settled


@node
class Part:
    """It takes the captured variables, the enclosing dictionaries, its own, and then its parameters."""

    symbol: Entity
    source: Binding | PatternBinding | Term
    enclosing: tuple[Parameter, ...]
    own: tuple[Parameter, ...]
    # Of a pattern binding: the variable that this part gives, or None for the match itself.
    variable: Local | None = None
    code: Code | None = None
    _captured: tuple[Local, ...] | None = None

    @property
    def captured(self) -> tuple[Local, ...]:
        if self._captured is None:
            found = reached_locals(self.source) if self.symbol.kind == "part" else []
            self._captured = tuple([local for local in found if local.binding is None])
        return self._captured


def _if_rigid(leaf: Type) -> Type:
    return FOREIGN if isinstance(leaf, Variable) and not leaf.rigid else leaf


class Program:
    """The parts of one top-level definition. The first has the definition itself as its symbol."""

    def __init__(self, entity: Entity, definition: Lowered, inferred: Inferred) -> None:
        self.entity, self.definition, self.inferred = entity, definition, inferred
        self.parts: dict[Entity, Part] = {}
        self._lifted: dict[Local | Term | PatternBinding, Part] = {}
        # Each polymorphic argument with its seal, as a function of its dictionaries.
        self.sealed: dict[Term, tuple[str, Part]] = {}
        self._lift_all(definition.binding, ())
        self._late: dict[Wanted, Evidence | None] = {}
        for passed in inferred.typing.dictionaries.values() if inferred.opens else ():
            for wanted in passed:
                # Solved afresh, since the module may have settled the type of an open variable.
                types = [replace(settled(inferred, type), _if_rigid) for type in wanted.types]
                self._late[wanted] = solve(entity.module, wanted.cls, *types, givens=wanted.givens).evidence

    def _lift_all(self, item: core.Node, enclosing: tuple[Parameter, ...]) -> None:
        inside = core.children(item)
        if isinstance(item, Binding):
            own = tuple(self.inferred.typing.parameters.get(item, ()))
            self._lift(item.local, item, enclosing, own)
            enclosing += own
            inside = core.children(item.body) if isinstance(item.body, Lambda) else inside
        elif isinstance(item, Lambda):
            self._lift(item, item, enclosing)
        elif isinstance(item, PatternBinding):
            self._lift(item, item, enclosing)
            for local in core.binders(item):
                self._lift(local, item, enclosing).variable = local
        sealed = self.inferred.typing.sealed
        for child in inside:
            if sealed and isinstance(child, Term) and child in sealed:
                # Under a wrapper, since a lambda has a part of its own.
                wrapper, own = core.Instantiated(child.site, child, []), tuple(sealed[child][1])
                self.sealed[child] = (sealed[child][0], self._lift(wrapper, wrapper, enclosing, own))
                self._lift_all(child, enclosing + own)
            elif type(child) not in core.LEAVES:
                self._lift_all(child, enclosing)

    def _lift(
        self,
        key: Local | Term | PatternBinding,
        source: Binding | PatternBinding | Term,
        enclosing: tuple[Parameter, ...],
        own: tuple[Parameter, ...] = (),
    ) -> Part:
        symbol = self.entity.child("part", str(len(self.parts))) if self.parts else self.entity
        part = self.parts[symbol] = self._lifted[key] = Part(symbol, source, enclosing, own)
        return part

    def part(self, key: Local | Term | PatternBinding) -> Part:
        """That of a let-bound variable or a lambda. Any other term is given one on request."""
        if key not in self._lifted:
            assert isinstance(key, Term)
            self._lift(key, key, tuple(dict.fromkeys(p for part in self.parts.values() for p in part.own)))
        return self._lifted[key]

    def extent_of(self, binding: Binding | PatternBinding) -> list[Site]:
        """The equations of the definition may lie in several chunks; those of a local function cannot."""
        return self.definition.extent if binding is self.definition.binding else [binding.site]

    def is_evaluated_at_once(self, part: core.Pattern | Binding | PatternBinding) -> bool:
        """Whether a parameter or a binding has an unlifted type, or a binding has a bang."""
        return part in self.inferred.typing.unlifted or (not isinstance(part, core.Pattern) and part.strict)

    def evidence(self, wanted: Wanted) -> Evidence | None:
        return None if self.inferred.typing.mismatch else self._late.get(wanted) or wanted.evidence

    def opened(self, use: Term) -> tuple[str, list[Evidence | None]] | None:
        """For a use of a polymorphic variable: the seal that it expects, and the dictionaries it passes."""
        found = self.inferred.typing.opened.get(use)
        return (found[0], [self.evidence(wanted) for wanted in found[1]]) if found else None

    def passed(self, term: Term) -> list[Evidence | None]:
        """The dictionaries that a reference or a literal is given."""
        wanted = self.inferred.typing.dictionaries.get(term)
        return [self.evidence(one) for one in wanted] if wanted else []
