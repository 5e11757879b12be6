"""Diagnostics about the text itself: errors, and what was left out. Private."""

from __future__ import annotations

from collections.abc import Callable

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.core.terms import Site
from strictlens.analysis.facts import Diagnostic, Function, Span
from strictlens.analysis.modules.extensions import is_fully_understood
from strictlens.analysis.modules.imports import imported
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.unseen import Unseen
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.toplevel import type_error

Locate = Callable[[Site], Span]


def definition_problems(entity: Entity, functions: list[Function], span: Locate) -> list[Diagnostic]:
    definition = lowered(entity)
    gaps = [*definition.gaps, type_error(entity)] if definition and _may_have_errors(entity.module) else []
    found = [Diagnostic(g.code, "error", span(g.site), g.reason, entity.name) for g in gaps if g and g.code]
    for function in functions:
        if function.status == "bounded":
            message = f"`{function.name}` may be stricter than shown: {function.reason}"
            found.append(Diagnostic("bounded", "information", function.span, message, entity.name))
    return found


def _may_have_errors(module: Module) -> bool:
    return is_fully_understood(module) and not (isinstance(module, UserModule) and module.doubt)


def file_problems(module: UserModule, span: Locate) -> list[Diagnostic]:
    """What is left out gets one short mark for each reason, so that it does not fill the screen."""
    if module.parsed.refusal:
        return [Diagnostic("syntax-error", "error", Span(0, 0), module.parsed.refusal)]
    doubt = module.doubt
    found = [Diagnostic("left-out", "information", Span(0, 0), f"left out: {doubt}")] if doubt else []
    left_out: dict[str, list[Site]] = {}
    for chunk in module.parsed.chunks:
        if chunk.problem and chunk.problem.certain and not doubt:
            unknown = [one for one in chunk.declarations if isinstance(one, tree.UnknownDeclaration)]
            name = next((name for one in unknown for name in one.values), None)
            place = span(Site(chunk, chunk.problem.start, chunk.problem.end))
            found.append(Diagnostic("syntax-error", "error", place, chunk.problem.message, name))
            continue
        for declaration in chunk.declarations:
            if reason := _why_left_out(module, declaration):
                first_word = chunk.text[declaration.start : declaration.end].split(None, 1)[:1] or [""]
                site = Site(chunk, declaration.start, declaration.start + len(first_word[0]))
                left_out.setdefault(reason, []).append(site)
    for reason, (first, *others) in left_out.items():
        more = f" (and {len(others)} more like it)" if others else ""
        found.append(Diagnostic("left-out", "information", span(first), f"left out: {reason}{more}"))
    return found


def _why_left_out(module: UserModule, declaration: tree.Declaration) -> str | None:
    if isinstance(declaration, tree.UnknownDeclaration):
        return declaration.reason
    if not isinstance(declaration, tree.Import):
        return None
    other = imported(module, declaration)
    return other.reason if isinstance(other, Unseen) else None
