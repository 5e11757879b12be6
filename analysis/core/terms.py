"""Core: Haskell with names resolved and the sugar gone.

Patterns stay nested and every node keeps its place, so that findings can point at the source.
Terms never change; inference records its results beside them, by identity.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from strictlens.analysis.engine.graphs import reachable
from strictlens.analysis.modules.fixities import DEFAULT_FIXITY, Fixity
from strictlens.analysis.modules.members import Constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import Chunk
from strictlens.analysis.syntax.tree import node


class Site(NamedTuple):
    """A place that stays valid when its declaration moves."""

    chunk: Chunk
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.chunk.text[self.start : self.end]

    def contains(self, other: Site) -> bool:
        return self.chunk is other.chunk and self.start <= other.start and other.end <= self.end


@node
class Local:
    """A variable, distinct from every other. One that the lowering made up has no name."""

    site: Site
    name: str = ""
    fixity: Fixity | None = DEFAULT_FIXITY
    # Set for a variable of `let` or `where`.
    binding: Binding | PatternBinding | None = None


@node
class Term:
    site: Site


@node
class Use(Term):
    local: Local


@node
class Global(Term):
    entity: Entity


@node
class Construct(Term):
    """A constructor, as a function of its fields."""

    constructor: Constructor


@node
class Number(Term):
    """An overloaded literal; `method` is `fromInteger`, `fromRational` or `fromString`."""

    method: Entity


@node
class Text(Term):
    is_string: bool
    # It is a string, and certainly not the empty one.
    has_characters: bool = False


@node
class ListOf(Term):
    items: list[Term]


@node
class Apply(Term):
    function: Term
    arguments: list[Term]


@node
class Clause:
    """The body may fall through to the next clause."""

    site: Site
    patterns: list[Pattern]
    body: Term


@node
class Lambda(Term):
    """The equations of a function, or a lambda. Nothing is matched before all arguments are there."""

    clauses: list[Clause]
    free: tuple[Local, ...] | None = None

    @property
    def arity(self) -> int:
        return len(self.clauses[0].patterns)

    @property
    def columns(self) -> list[list[Pattern]]:
        """For each parameter, its pattern in each clause."""
        return [[clause.patterns[i] for clause in self.clauses] for i in range(self.arity)]


@node
class Case(Term):
    """A pattern guard `falls` through when nothing matches; a `case` fails."""

    subject: Term
    clauses: list[Clause]
    falls: bool


@node
class If(Term):
    """Without `otherwise`, a guard that falls through."""

    condition: Term
    then: Term
    otherwise: Term | None


@node
class Branches(Term):
    """The first option that does not fall through."""

    options: list[Term]
    falls: bool


@node
class Signature:
    chunk: Chunk
    type: tree.Type


@node
class Binding:
    site: Site
    local: Local
    body: Term
    signature: Signature | None = None
    # Written without parameters, and so subject to the monomorphism restriction.
    simple: bool = False
    strict: bool = False
    free: tuple[Local, ...] | None = None


@node
class PatternBinding:
    site: Site
    pattern: Pattern
    body: Term
    signatures: dict[Local, Signature]
    strict: bool
    free: tuple[Local, ...] | None = None


@node
class Let(Term):
    """Groups are in the order in which their types can be inferred."""

    groups: list[list[Binding | PatternBinding]]
    body: Term

    @property
    def bindings(self) -> list[Binding | PatternBinding]:
        return [binding for group in self.groups for binding in group]


@node
class Annotated(Term):
    inner: Term
    type: tree.Type


@node
class Instantiated(Term):
    inner: Term
    types: list[tree.Type]


class Failure(Term):
    """`error`, or a missing record field."""

    __slots__ = ()


class Anything(Term):
    """Some value of any type, in the summary of a library function."""

    __slots__ = ()


class Unknown(Term):
    """Something that is not understood: any value, of a type that we do not know."""

    __slots__ = ()


@node
class Pattern:
    site: Site


class Wildcard(Pattern):
    __slots__ = ()


@node
class Bind(Pattern):
    """A variable, or with `inner` an as-pattern."""

    local: Local
    inner: Pattern | None = None


@node
class Deconstruct(Pattern):
    constructor: Constructor
    fields: list[Pattern]


@node
class Equals(Pattern):
    """A literal, compared by `equality`."""

    equality: Global
    literal: Term


@node
class Bang(Pattern):
    inner: Pattern
    # Not written: implied by the Strict extension, an empty `case` or a derived instance.
    implicit: bool = False


@node
class Lazy(Pattern):
    inner: Pattern


@node
class View(Pattern):
    function: Term
    inner: Pattern


@node
class Typed(Pattern):
    inner: Pattern
    type: tree.Type


@node
class Opaque(Pattern):
    """It may or may not match. Unless it `evaluates`, it could be a newtype or a pattern synonym."""

    evaluates: bool
    parts: list[Pattern]


Node = Term | Pattern | Clause | Binding | PatternBinding
LEAVES = frozenset([Use, Global, Construct, Number, Text, Wildcard])
_SCOPES = (Lambda, Binding, PatternBinding)


_CHILDREN: dict[type, Callable[[Any], list[Node]]] = {
    Apply: lambda part: [part.function, *part.arguments],
    Bind: lambda part: [part.inner] if part.inner else [],
    Clause: lambda part: [*part.patterns, part.body],
    Deconstruct: lambda part: [*part.fields],
    If: lambda part: [part.condition, part.then, *([part.otherwise] if part.otherwise else [])],
    Lambda: lambda part: [*part.clauses],
    Case: lambda part: [part.subject, *part.clauses],
    Branches: lambda part: [*part.options],
    Let: lambda part: [*part.bindings, part.body],
    Binding: lambda part: [part.body],
    PatternBinding: lambda part: [part.pattern, part.body],
    ListOf: lambda part: [*part.items],
    View: lambda part: [part.function, part.inner],
    Opaque: lambda part: [*part.parts],
    **dict.fromkeys((Annotated, Instantiated, Bang, Lazy, Typed), lambda part: [part.inner]),
    object: lambda part: [],
}


def children(part: Node) -> list[Node]:
    """By a table, because every pass over Core asks this of every node."""
    kind = type(part)
    if kind not in _CHILDREN:
        _CHILDREN[kind] = next(_CHILDREN[base] for base in kind.__mro__ if base in _CHILDREN)
    return _CHILDREN[kind](part)


def walk(part: Node) -> Iterator[Node]:
    """The part and everything in it, outermost first."""
    stack = [part]
    while stack:
        part = stack.pop()
        yield part
        if type(part) not in LEAVES:
            stack += reversed(children(part))


def whole_number(term: Term, most_digits: int) -> int | None:
    """The value of a short decimal literal. A longer one may wrap round at its type."""
    literal = term.inner if isinstance(term, Annotated) else term
    digits = literal.site.text if isinstance(literal, Number) else ""
    return int(digits) if digits.isdecimal() and len(digits) <= most_digits else None


def referent(part: Node) -> Local | Entity | None:
    """What it refers to, if it is a name."""
    return part.local if isinstance(part, Use) else part.entity if isinstance(part, Global) else None


def pattern_locals(pattern: Pattern) -> list[Local]:
    inner = [local for one in children(pattern) if isinstance(one, Pattern) for local in pattern_locals(one)]
    return [pattern.local, *inner] if isinstance(pattern, Bind) else inner


def binders(binding: Binding | PatternBinding) -> list[Local]:
    return [binding.local] if isinstance(binding, Binding) else pattern_locals(binding.pattern)


def free_locals(root: Term | Binding | PatternBinding) -> tuple[Local, ...]:
    """The variables used and not bound in `root`, including those that it defines recursively."""
    if isinstance(root, _SCOPES) and root.free is not None:
        return root.free
    used: dict[Local, None] = {}
    bound: set[Local] = set()
    stack: list[Node] = [root]
    while stack:
        part = stack.pop()
        if type(part) in LEAVES:
            if type(part) is Use:
                used[part.local] = None
        elif isinstance(part, _SCOPES) and part is not root:
            used.update(dict.fromkeys(free_locals(part)))
            bound.update(() if isinstance(part, Lambda) else binders(part))
        else:
            if isinstance(part, Bind) and part.local.binding is not root:
                bound.add(part.local)
            stack += children(part)
    free = tuple([local for local in used if local not in bound])
    if isinstance(root, _SCOPES):
        root.free = free
    return free


def reached_locals(root: Term | Binding | PatternBinding) -> list[Local]:
    """Its free variables, and in turn those of the ones that `let` or `where` defines."""
    return reachable(free_locals(root), lambda local: free_locals(local.binding) if local.binding else ())
