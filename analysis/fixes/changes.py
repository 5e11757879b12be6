"""The changes that make something strict: a bang, or a strict field."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.definitions import definitions_in, lowered
from strictlens.analysis.core.terms import Apply, Binding, Pattern, Site
from strictlens.analysis.facts import Edit, Fix
from strictlens.analysis.fixes.edits import bang_pragma, insertion, permitted
from strictlens.analysis.modules.members import Constructor, type_declaration
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.strictness.claims import fields_at, sole_constructor
from strictlens.analysis.strictness.linking import program_of
from strictlens.analysis.strictness.places import Place, evaluates
from strictlens.analysis.strictness.questions import Questions
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.representation import Type

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Document

_VARIABLE = re.compile(r"[\w']+")
_OPEN_RECORD = re.compile(r"\.\.\s*\}\Z")


class Change(NamedTuple):
    # In words, to stand in a title.
    action: str
    edits: list[Edit]
    keeps_meaning: bool = False


def titled(document: Document, action: str, edits: Iterable[Edit], keeps_meaning: bool) -> Fix | None:
    """None where the text must not be edited."""

    def fix(keeps: bool) -> Fix | None:
        effect = "proved to keep the meaning" if keeps else "makes the function stricter"
        return permitted(document, Fix(f"{action[:1].upper()}{action[1:]} ({effect})", ordered, keeps))

    ordered = tuple(sorted(set(edits)))
    return (keeps_meaning and fix(True)) or fix(False)


def bang(document: Document, pattern: Pattern, place: Place) -> list[Edit] | None:
    """On a variable or a wildcard, with the pragma. None if the user did not write the pattern here."""
    site = pattern.site
    if site.chunk not in document.module.starts or "NoBangPatterns" in document.module.extensions():
        return None
    name = pattern.local.name if isinstance(pattern, core.Bind) else "_"
    label = place.steps[-1][0].labels[place.steps[-1][1]] if place.steps else None
    start, before = document.span(site).start, site.chunk.text[: site.start]
    written = _VARIABLE.match(site.text)
    if name == label and (dots := _OPEN_RECORD.search(site.text)) and not (written and written[0] == name):
        edits = insertion(document, start + dots.start(), f"{name} = !{name}, ", place.steps[-1][1])
    elif not written or written[0] != name:
        return None
    elif name == label and _is_pun(before):
        edits = insertion(document, start, f"{name} = !")
    else:
        # Directly after an operator or a name, `!` would be read as an operator.
        edits = insertion(document, start, "!" if before[-1:] in " \t\r\n([,;{" else " !")
    return bang_pragma(document) + edits


def _is_pun(before: str) -> bool:
    """Whether a field's name that comes next stands directly between the braces of a record."""
    if before.rstrip()[-1:] not in ("{", ","):
        return False
    depth = 0
    for character in reversed(before):
        depth += (character in ")]}") - (character in "([{")
        if depth < 0:
            return character == "{"
    return False


def lazy_binder(pattern: Pattern) -> Pattern | None:
    """The variable or wildcard that a bang would make evaluate the value, if nothing does yet."""
    if evaluates(pattern):
        return None
    while isinstance(pattern, core.Typed | core.Deconstruct):
        pattern = pattern.inner if isinstance(pattern, core.Typed) else pattern.fields[0]
    return pattern if isinstance(pattern, core.Bind | core.Wildcard) else None


def bang_column(document: Document, column: list[Pattern], position: int) -> list[Edit]:
    """On one parameter, in each equation."""
    binders = filter(None, map(lazy_binder, column))
    return [edit for one in binders for edit in bang(document, one, Place(position)) or ()]


def opened(document: Document, whole: Pattern, below: list[Place]) -> list[Edit] | None:
    """Turns `acc` into `acc@(!_, !_)`, for these places within it."""
    if not isinstance(whole, core.Bind) or whole.site.text != whole.local.name:
        return None
    programs = filter(None, map(program_of, document.definitions(document.span(whole.site))))
    types = [type_in(one, whole.local) for one in programs if whole.local in one.inferred.typing.types]
    shape = _forcing_pattern(document, types[0], [place.steps for place in below]) if types else None
    if shape is None:
        return None
    return bang_pragma(document) + insertion(document, document.span(whole.site).end, f"@{shape}")


def _forcing_pattern(
    document: Document, type: Type, paths: list[tuple[tuple[Constructor, int], ...]]
) -> str | None:
    if not any(paths):
        return "!_" if paths else "_"
    constructor = next(path[0][0] for path in paths if path)
    name = constructor.entity.name
    # A newtype or a type variable may stand between the variable and the fields.
    if sole_constructor(type) != constructor:
        return None
    if resolve(document.module, "value", "", name) is not constructor.entity:
        return None
    fields = [
        _forcing_pattern(document, inner, [path[1:] for path in paths if path and path[0][1] == index])
        for index, inner in enumerate(fields_at(type, constructor))
    ]
    if None in fields or name.startswith(":"):
        return None
    if name.startswith("("):
        return f"({', '.join(map(str, fields))})"
    if not all(
        label and isinstance(resolve(document.module, "value", "", label), Entity)
        for label in constructor.labels
    ):
        return f"({name} {' '.join(map(str, fields))})"
    named = [f"{label} = {one}" for label, one in zip(constructor.labels, fields, strict=True) if one != "_"]
    return f"{name}{{{', '.join(named)}}}"


def strict_field(document: Document, constructor: Constructor, index: int) -> list[Edit] | None:
    """In the declaration of a type of this module."""
    data = type_declaration(constructor.type) if constructor.type.module is document.module else None
    if not isinstance(data, tree.DataDeclaration):
        return None
    chunk = document.module.entries("type", data.name)[0].chunk
    field = data.constructors[constructor.tag].fields[index]
    if field.mark or _is_ever_omitted(document, constructor, index):
        return None
    start, end = field.type.start, field.type.end
    while chunk.text[:start].rstrip().endswith("(") and chunk.text[end:].lstrip().startswith(")"):
        start, end = chunk.text.rindex("(", 0, start), chunk.text.index(")", end) + 1
    span, text = document.span(Site(chunk, start, end)), chunk.text[start:end]
    mark = "!" if chunk.text[start - 1].isspace() else " !"
    if _is_atom(text):
        return insertion(document, span.start, mark)
    return insertion(document, span.start, f"{mark}(") + insertion(document, span.end, ")")


def _is_ever_omitted(document: Document, constructor: Constructor, index: int) -> bool:
    """A record may be built without a lazy field, but not without a strict one."""
    chunks = (
        document.module.mentioning(frozenset([constructor.entity.name])) if any(constructor.labels) else ()
    )
    users = [lowered(one) for chunk in chunks for one in definitions_in(document.module, chunk)]
    return any(
        isinstance(part, Apply)
        and isinstance(part.function, core.Construct)
        and part.function.constructor == constructor
        and any(
            isinstance(one, core.Failure | core.Unknown) and one.site == part.site
            for one in part.arguments[index : index + 1]
        )
        for user in filter(None, users)
        for part in core.walk(user.binding)
    )


def _is_atom(type: str) -> bool:
    depth = 0
    for character in type[:-1]:
        depth += (character in "([") - (character in ")]")
        if depth == 0 and not (character.isalnum() or character in "._'"):
            return False
    return True


def bang_keeps_meaning(questions: Questions, binding: Binding, place: Place) -> bool:
    """For a bang among the function's parameters. It acts once its own lambda has all its arguments."""
    count, body = 0, binding.body
    while count <= place.position and isinstance(body, core.Lambda):
        count, body = count + body.arity, body.clauses[0].body
    return questions.undefined(binding.local, place.undefined_among(count))
