"""The state of inferring one group of definitions."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.environment import Gap
from strictlens.analysis.core.terms import Local, Site, Term
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.assumptions import Assumptions
from strictlens.analysis.types.reader import read_scheme
from strictlens.analysis.types.render import Renderer
from strictlens.analysis.types.representation import (
    ARROW,
    FOREIGN,
    Applied,
    Parameter,
    Scheme,
    Type,
    Variable,
    Wanted,
)

_UNBOXING = ("MagicHash", "UnboxedTuples", "UnboxedSums")


class Typing:
    """What inference found out about a group of top-level definitions."""

    def __init__(self) -> None:
        # Of each variable, as its own definition sees it, and of each reference.
        self.types: dict[Local | Term, Type] = {}
        # The dictionaries that a reference or literal is passed, and those that a binding takes.
        self.dictionaries: dict[Term, list[Wanted]] = {}
        self.parameters: dict[core.Binding, list[Parameter]] = {}
        # Polymorphic arguments with the dictionaries that they take, and the uses that pass them.
        self.sealed: dict[Term, tuple[str, list[Parameter]]] = {}
        self.opened: dict[Term, tuple[str, list[Wanted]]] = {}
        # Other terms that are functions of dictionaries. Nothing is known of their values.
        self.abstracted: set[Term] = set()
        # Parameters and bindings of unlifted type, which are evaluated as if they had a bang.
        self.unlifted: set[core.Pattern | core.Binding | core.PatternBinding] = set()
        # References to definitions of which nothing is known.
        self.gaps: list[Gap] = []
        # After a mismatch, no type and no dictionary above can be trusted.
        self.mismatch: Gap | None = None


class Context(Assumptions, ABC):
    """The one knot: terms hold bindings, whose terms and patterns `infer.Inference` gives their types."""

    def __init__(self, module: Module, scheme_of: Callable[[Entity], Scheme]) -> None:
        super().__init__(module)
        self._scheme_of = scheme_of
        self.extensions = module.extensions()
        self.typing = Typing()
        self.schemes: dict[Local | Entity, Scheme] = {}
        # While a group is inferred, the references to each of its members.
        self.recursive_uses: dict[Local | Entity, list[Term]] = {}
        # The types at which each generalised local is used; None where types are refined.
        self.instantiations: dict[Local, list[tuple[Term, list[Type] | None]]] = {}
        self.generalised: list[tuple[core.Binding, list[Variable]]] = []
        self.scoped: dict[str, Type] = {}
        # In a module that can spell unlifted types, each parameter and local binding with its types.
        self.bound: list[tuple[core.Pattern | core.Binding | core.PatternBinding, Type]] | None = (
            None if self.extensions.isdisjoint(_UNBOXING) else []
        )

    def expect(self, site: Site, found: Type, expected: Type) -> None:
        if not self.unify(found, expected) and self.typing.mismatch is None:
            self.variables(Applied(ARROW, (found, expected)))  # refuses types too large to show
            names = Renderer(expected, found)
            wanted, given = names.type(expected), names.type(found)
            actual = "another type of the same name" if given == wanted else f"type `{given}`"
            self.mismatch(site, f"expected `{wanted}`, but this has {actual}")

    def mismatch(self, site: Site, message: str) -> None:
        self.typing.mismatch = self.typing.mismatch or Gap(site, message, "type-error")

    def read_scheme(self, written: tree.Type) -> Scheme:
        return read_scheme(self.module, written, self.scoped)

    def scope_variables(self, variables: list[Variable]) -> dict[str, Type]:
        """Brings type variables into scope, and returns the scope to go back to."""
        outer = self.scoped
        # Without the pragma, the build may still switch the extension on.
        certain = "ScopedTypeVariables" in self.extensions
        self.scoped = outer | {variable.name: variable if certain else FOREIGN for variable in variables}
        return outer

    @abstractmethod
    def check(self, term: Term, expected: Type) -> None: ...

    @abstractmethod
    def pattern(self, pattern: core.Pattern, expected: Type) -> None: ...
