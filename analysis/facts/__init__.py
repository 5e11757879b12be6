"""The plain data that crosses `api`, and pure functions on it. It knows nothing of the analysis. Private."""

from __future__ import annotations

from typing import Literal, NamedTuple

from strictlens.analysis.facts.sources import Source as Source

Depth = Literal["whnf", "spine", "elements"]
Shape = Literal["spine", "elements"]
Status = Literal["exact", "partial", "bounded", "skipped"]
Severity = Literal["error", "warning", "information", "hint"]
Solver = Literal["demand", "frontiers", "kleene", "pending"]

# Steps for each question on demand, and for each whole function.
DEFAULT_BUDGET = 5_000
DEFAULT_WHOLE_BUDGET = 1_500


class Span(NamedTuple):
    """Code points from the start of the text."""

    start: int
    end: int

    def holds(self, offset: int) -> bool:
        return self.start <= offset < self.end


class Claim(NamedTuple):
    """How much of an argument every call that returns has evaluated."""

    depth: Depth | None = None
    fields: tuple[int, ...] = ()


class RunClaim(NamedTuple):
    """How much of an argument a call and a run of its result, if the run returns, have evaluated."""

    proved: Claim
    # Includes what is proved; None unless it says more.
    conditional: Claim | None = None
    assumes: tuple[str, ...] = ()


class Written(NamedTuple):
    """What a reader of the source can see of a parameter. The pattern is that of the first equation."""

    # The pattern is a bang, a constructor or a literal.
    forces: bool = False
    # The fields that their type declares strict, and those whose own patterns force.
    strict_fields: tuple[int, ...] = ()
    forced_fields: tuple[int, ...] = ()
    # Each field that has a pattern, with its distance from the parameter's start.
    field_starts: tuple[tuple[int, int], ...] = ()


class Argument(NamedTuple):
    name: str | None
    # The parameter in the first equation, else its type in the signature, else nothing.
    span: Span | None
    type: str
    proved: Claim
    # Includes what is proved; None unless it says more.
    conditional: Claim | None
    assumes: tuple[str, ...]
    # For a tuple or a one-constructor type: each field's label, or None where it has none.
    field_names: tuple[str | None, ...]
    # None unless a run evaluates more than the call does.
    when_run: RunClaim | None = None
    # The depth in a data type that is neither a list nor a plain product.
    shape: Shape | None = None
    # Nothing, in the call or in its result, ever evaluates it.
    unused: bool = False
    written: Written = Written()
    # The gap in a callee without which the argument would be proved to be evaluated.
    blocked_by: str | None = None


class Function(NamedTuple):
    name: str
    # The enclosing top-level binding; for a method, its `instance ...` or `class ...`.
    parent: str | None
    # The name in the first equation.
    span: Span
    type: str
    status: Status
    reason: str | None
    arguments: tuple[Argument, ...]
    # No call returns, so that every claim holds for want of a counterexample.
    diverges: bool = False
    # Short phrases for what only the whole function shows, such as `x or y`.
    insights: tuple[str, ...] = ()


class Edit(NamedTuple):
    span: Span
    text: str


class Fix(NamedTuple):
    title: str
    # Edits that several fixes need, such as a pragma, are equal in each of them.
    edits: tuple[Edit, ...]
    keeps_meaning: bool


class Note(NamedTuple):
    """A place in the same text that helps to explain something."""

    span: Span
    message: str


class Diagnostic(NamedTuple):
    code: str
    severity: Severity
    span: Span
    message: str
    # The enclosing top-level binding.
    function: str | None = None
    notes: tuple[Note, ...] = ()
    fixes: tuple[Fix, ...] = ()


class Why(NamedTuple):
    """`span` is what is explained. Code in the texts stands in backquotes."""

    span: Span
    summary: str
    notes: tuple[Note, ...] = ()
    # Only a run evaluates it, so a bang would evaluate it sooner.
    bang_reorders: bool = False


class Gathered(NamedTuple):
    functions: list[Function]
    diagnostics: list[Diagnostic]


def touches(left: Span, right: Span) -> bool:
    """A cursor at either end of a span touches it."""
    return left.start <= right.end and right.start <= left.end


class Share(NamedTuple):
    """One of `among` runs of neighbouring definitions, counted from 0."""

    number: int = 0
    among: int = 1

    def of(self, count: int) -> range:
        return range(count * self.number // self.among, count * (self.number + 1) // self.among)


ALL = Share()


def joined(parts: list[Gathered]) -> Gathered:
    """Of one text. The parts are in source order."""
    diagnostics = [one for part in parts for one in part.diagnostics]
    return Gathered(
        [one for part in parts for one in part.functions], sorted(diagnostics, key=lambda one: one.span)
    )
