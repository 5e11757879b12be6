"""The comments that steer us, and the declaration that each belongs to.

    -- strictlens: ignore CODE, CODE
    -- strictlens: strict in NAME, POSITION, NAME (spine), NAME (spine, when run) -- a remark

Users keep these in their code, so whatever is accepted here must be accepted for good.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple, cast

from strictlens.analysis.core.definitions import definitions_in, lowered
from strictlens.analysis.core.terms import Binding, Lambda, Site, walk
from strictlens.analysis.engine.queries import query
from strictlens.analysis.facts import Depth, Diagnostic, Span
from strictlens.analysis.facts.codes import CODES
from strictlens.analysis.facts.lines import line_start
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.user import UserModule
from strictlens.analysis.syntax.comments import MARKER, Comment, Gaps
from strictlens.analysis.syntax.source import ParsedFile, comments

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_DIRECTIVE = re.compile(rf"--+\s*{MARKER}\s*(?P<body>.*?)(?:\s+--.*)?\s*")
_COMMAND = re.compile(r"(ignore|strict\s+in)\s+(.+)")
_PIN = re.compile(
    r"(?P<name>[^\W\d][\w']*|[1-9][0-9]{0,2})"
    r"(?:\s*\((?!\))(?:(?P<depth>spine|elements)(?:,\s*(?=w)|(?=\))))?(?P<run>when\s+run)?\))?"
)
_SEPARATOR = re.compile(r",(?!\s*when\s+run\))")
_USAGE = "write `ignore CODE` or `strict in NAME`"


class Pin(NamedTuple):
    """`name` is a variable among the parameters, or a position that counts from 1."""

    name: str
    depth: Depth
    when_run: bool


class Directive(NamedTuple):
    span: Span
    # The code that it stands after on its line, or else the next code.
    anchor: int
    ignored: tuple[str, ...] = ()
    pins: tuple[Pin, ...] = ()
    problem: str | None = None


class Target(NamedTuple):
    """A function, or without one a declaration of another kind."""

    regions: list[Span]
    definition: Entity | None = None
    binding: Binding | None = None


@query
def attached(module: UserModule) -> dict[Entity | None, list[tuple[Directive, Target]]]:
    """Every directive with its target, under the definition that it lies in."""
    found: dict[Entity | None, list[tuple[Directive, Target]]] = {}
    for directive in _directives(module):
        for target in _targets(module, directive.anchor):
            found.setdefault(target.definition, []).append((directive, target))
    return found


def _directives(module: UserModule) -> list[Directive]:
    parsed, found = module.parsed, {}
    for marker in re.finditer(MARKER, parsed.code):
        for comment in comments(parsed, *marker.span()):
            if written := _DIRECTIVE.fullmatch(comment.text):
                bare = Directive(Span(comment.start, comment.end), _anchor(parsed, comment))
                found[comment] = _read(bare, written["body"])
    return list(found.values())


def _anchor(parsed: ParsedFile, comment: Comment) -> int:
    code, position = parsed.code, comment.start
    while position and code[position - 1] in " \t":
        position -= 1
    if position and code[position - 1] not in "\r\n\ufeff":
        return position - 1
    return Gaps(code).skip(comment.end)


def _read(bare: Directive, body: str) -> Directive:
    command = _COMMAND.fullmatch(body)
    if command is None:
        return bare._replace(problem=_USAGE)
    items = tuple(item.strip() for item in _SEPARATOR.split(command[2]))
    if command[1] == "ignore":
        unknown = [f"`{item}` is not a code" for item in items if item not in CODES]
        return bare._replace(ignored=items, problem=next(iter(unknown), None))
    matches = {item: _PIN.fullmatch(item) for item in items}
    pins = [
        Pin(one["name"], cast(Depth, one["depth"] or "whnf"), bool(one["run"]))
        for one in matches.values()
        if one
    ]
    unread = [f"`{item}` is not a parameter's name or position" for item, one in matches.items() if not one]
    return bare._replace(pins=tuple(pins), problem=next(iter(unread), None))


def _targets(module: UserModule, anchor: int) -> list[Target]:
    """The innermost function at the anchor; several where one signature serves several."""
    parsed = module.parsed
    index = bisect_right(parsed.starts, anchor) - 1
    if index < 0 or anchor >= len(parsed.text):
        return [Target([])]
    chunk, start = parsed.chunks[index], parsed.starts[index]
    whole = Span(start, start + chunk.written(0, len(chunk.text))[1])
    found = []
    for definition in dict.fromkeys(definitions_in(module, chunk)):
        around = [one for one in _functions(module, definition) if _covers(one.regions, anchor)]
        if around:
            found.append(around[-1])
    if not found:
        return [Target([whole])]
    return [one._replace(regions=[*one.regions, whole]) if chunk.problem else one for one in found]


def _functions(module: UserModule, definition: Entity) -> Iterator[Target]:
    """Each comes before those within it."""

    def region(first: Site, last: Site) -> Span:
        start, end = first.chunk.written(*first[1:])[0], last.chunk.written(*last[1:])[1]
        return Span(module.starts[first.chunk] + start, module.starts[last.chunk] + end)

    whole = lowered(definition)
    if whole is None or not whole.extent:
        return
    inner = [one for one in walk(whole.binding.body) if isinstance(one, Binding) and one.local.name]
    for binding in [whole.binding, *(one for one in inner if one.signature or isinstance(one.body, Lambda))]:
        sites = whole.extent if binding is whole.binding else [binding.site]
        regions = [region(sites[0], sites[-1])]
        if signature := binding.signature:
            # Only its type has a place in Core. It starts on the last line before that names the function.
            text, type = signature.chunk.text, signature.type
            name = max(text.rfind(binding.local.name, 0, type.start), 0)
            line = text[line_start(text, name) : name]
            site = Site(signature.chunk, name - len(line.lstrip()), type.end)
            regions.append(region(site, site))
        yield Target(regions, definition, binding)


def _covers(regions: list[Span], offset: int) -> bool:
    return any(region.start <= offset <= region.end for region in regions)


def is_ignored(document: Document, diagnostic: Diagnostic) -> bool:
    return any(
        _covers([directive.span, *target.regions], diagnostic.span.start)
        for pairs in attached(document.module).values()
        for directive, target in pairs
        if diagnostic.code in directive.ignored
    )


def unread_comments(document: Document) -> list[Diagnostic]:
    found = []
    for directive, target in (pair for pairs in attached(document.module).values() for pair in pairs):
        problem = directive.problem
        if not problem and directive.pins and not target.binding:
            problem = "it belongs to no function"
        if problem:
            message = f"left out: this comment is not understood: {problem}"
            found.append(Diagnostic("left-out", "information", directive.span, message))
    return sorted(set(found), key=lambda diagnostic: diagnostic.span)
