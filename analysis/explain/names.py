"""How messages refer to a callee."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Term
from strictlens.analysis.strictness.program import Program


def why_unknown(program: Program, term: Term) -> str | None:
    if isinstance(term, core.Unknown):
        inside = [gap.reason for gap in program.definition.gaps if term.site.contains(gap.site)]
        return next(iter(inside), "this is not understood")
    gaps = program.inferred.typing.gaps if isinstance(term, core.Global) else []
    return next((gap.reason for gap in gaps if gap.site == term.site), None)


def called(term: Term) -> str | None:
    """The callee as the user wrote it."""
    callee = term.function if isinstance(term, core.Apply) else term
    is_named = isinstance(callee, core.Use | core.Global | core.Construct | core.Unknown)
    if not is_named or (callee is not term and callee.site == term.site) or len(callee.site.text.split()) > 1:
        return None
    return f"`{callee.site.text.strip('`')}`"


def library_name(term: Term) -> str | None:
    return term.entity.name if isinstance(term, core.Global) and term.entity.in_library else None
