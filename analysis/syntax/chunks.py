"""A chunk: one top-level declaration, parsed on its own."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from operator import itemgetter
from typing import NamedTuple

from strictlens.analysis.syntax.builders.patterns import reject_stray_patterns
from strictlens.analysis.syntax.builders.reduction import Reduction
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, Condition
from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.faults import Problem, SyntaxFault, too_deep
from strictlens.analysis.syntax.layout import parse_piece
from strictlens.analysis.syntax.pragmas import VARYING
from strictlens.analysis.syntax.recovery import recover
from strictlens.analysis.syntax.split import Piece, split_members
from strictlens.analysis.syntax.tokens import INVALID, LINE, PRAGMA, Token
from strictlens.analysis.syntax.tree import (
    Declaration,
    Equation,
    Header,
    Import,
    InstanceDeclaration,
    UnknownDeclaration,
    node,
)


class Setting(NamedTuple):
    """All that the parse of a piece depends on, besides its text and the dialect.

    In the `doubted` spans the compiler may see other text, for the `reason` given. `macros` are those among
    its names that could not be expanded.
    """

    column: int
    in_layout: bool
    doubted: tuple[tuple[int, int], ...] = ()
    reason: str = ""
    macros: tuple[str, ...] = ()


class Expansion(NamedTuple):
    """A span of a chunk's text, and the span that the user wrote for it, counted from the chunk's start."""

    start: int
    end: int
    written_start: int
    written_end: int


@node
class Chunk:
    """Never changed once made. `mentions` holds the names it spells, without qualifiers.

    `text` is what the compiler sees in the builds of the `condition`, with its macros expanded.
    """

    text: str
    declarations: list[Declaration]
    problem: Problem | None
    mentions: frozenset[str]
    setting: Setting
    condition: Condition = ALWAYS
    expansions: tuple[Expansion, ...] = ()
    # If it shares text with other variants: how far after the first of them it starts.
    overlap: int | None = None

    def written(self, start: int, end: int) -> tuple[int, int]:
        """Where the user wrote a span of the text. Any part of an expansion stands for the whole macro."""
        if not self.expansions:
            return start, end
        if before := bisect_right(self.expansions, start, key=itemgetter(0)):
            one = self.expansions[before - 1]
            first = one.written_start if start < one.end else one.written_end + start - one.end
        else:
            first = start
        if before := bisect_left(self.expansions, end, key=itemgetter(0)):
            one = self.expansions[before - 1]
            end = one.written_end + max(end - one.end, 0)
        return first, max(first, end)


def parse_chunk(piece: Piece, setting: Setting, dialect: Dialect) -> Chunk:
    problem = None
    if setting.doubted or setting.macros:
        declarations = _list_of_names(piece, setting, dialect) or _stand_ins(piece, setting)
        if any(isinstance(one, Import) and not one.certain for one in declarations):
            problem = Problem(0, len(piece.text), _reason(setting), certain=False)
    else:
        try:
            declarations = _declarations(piece, dialect)
        except SyntaxFault as fault:
            problem = _weighed(fault.problem, piece, dialect)
            declarations = _broken(piece, problem, dialect)
    if piece.tokens[0][0] == "instance" and isinstance(declarations[0], UnknownDeclaration):
        _salvage_methods(piece, setting, dialect, declarations)
    return Chunk(piece.text, declarations, problem, frozenset(piece.names), setting)


def spelled_words(names: Iterable[str]) -> set[str]:
    """To CPP, a prime or a hash ends a word."""
    return set(re.findall(r"\w+", " ".join(names)))


def _declarations(piece: Piece, dialect: Dialect) -> list[Declaration]:
    reduction = Reduction(piece.text, piece.tokens, dialect)
    try:
        declarations = parse_piece(piece, reduction)
    except RecursionError:
        raise too_deep(reduction.start, reduction.end) from None
    reject_stray_patterns(reduction)
    return declarations


def _weighed(problem: Problem, piece: Piece, dialect: Dialect) -> Problem:
    """A problem is certain only if no extension explains it. MagicHash is often set where we do not look."""
    excuses = [*dialect.partly_read, *dialect.extensions.intersection([VARYING])]
    if any(token[0] in ("OPAQUE", "OPAQUE_PREFIX", INVALID) for token in piece.tokens):
        excuses = [*dialect.quoting, *excuses]
    if any(token[0] == "\\cases" for token in piece.tokens):
        excuses = ["a GHC before 9.4, to which `cases` is a variable"]
    if "MagicHash" not in dialect.extensions and any(
        kind in ("VARID", "CONID", "CONSTANT") and piece.text.startswith("#", end)
        for kind, _, end, _ in piece.tokens
    ):
        excuses = ["MagicHash"]
    if problem.certain and excuses:
        return problem._replace(
            message=f"syntax that may be valid with {excuses[0]} ({problem.message})", certain=False
        )
    return problem


def _broken(piece: Piece, problem: Problem, dialect: Dialect) -> list[Declaration]:
    reason = "a syntax error" if problem.certain else problem.message
    declarations = recover(piece.tokens, piece.column, reason, problem.start)
    if dialect.has_splices:
        _allow_for_splice(piece, declarations)
    return declarations


def _list_of_names(piece: Piece, setting: Setting, dialect: Dialect) -> list[Declaration]:
    """A header or an import, if only the items of its list are in doubt."""
    if piece.tokens[0][0] not in ("import", "module") or setting.macros:
        return []
    try:
        declarations = _declarations(piece, dialect)
    except SyntaxFault:
        return []
    match declarations:
        case [Import(items=[*items]) | Header(exports=[*items])]:
            for item in items:
                item.certain = not _overlaps(setting.doubted, item.start, item.end)
            listed = [(item.start, item.end) for item in items if not item.certain]
            doubted = [token for token in piece.tokens if _overlaps(setting.doubted, token[1], token[2])]
            if all(kind in (",", LINE) or _overlaps(listed, start, end) for kind, start, end, _ in doubted):
                return declarations
    return []


def _overlaps(spans: Sequence[tuple[int, int]], start: int, end: int) -> bool:
    """The spans are in order, and apart."""
    index = bisect_right(spans, start, key=itemgetter(1))
    return index < len(spans) and spans[index][0] < end


def _reason(setting: Setting) -> str:
    return setting.reason if setting.doubted else f"the CPP macro {setting.macros[0]}"


def _stand_ins(piece: Piece, setting: Setting) -> list[Declaration]:
    macros = setting.macros
    declarations = recover(piece.tokens, piece.column, _reason(setting))
    _allow_for_splice(piece, declarations)
    starts_with_macro = getattr(piece.tokens[0][3], "name", "") in macros
    for one in _unknown(declarations):
        named = {*one.values, *one.types, *one.instances}
        one.defines_anything |= starts_with_macro or not named.isdisjoint(macros)
        if starts_with_macro:
            # It may add an equation to a function that is passed to it.
            passed = [token[3].name for token in piece.tokens if token[0] == "VARID"]
            one.values = [name for name in dict.fromkeys([*one.values, *passed]) if name not in macros]
    return declarations


def _allow_for_splice(piece: Piece, declarations: list[Declaration]) -> None:
    """What has no keyword, `=` or `::` to make it a declaration may be a splice or a macro."""
    kinds = [token[0] for token in piece.tokens]
    if kinds[0] in ("VARID", "CONID", "OPAQUE", "OPAQUE_PREFIX", "(") and not {"=", "::"}.intersection(kinds):
        for declaration in _unknown(declarations):
            declaration.defines_anything = True


def _unknown(declarations: list[Declaration]) -> list[UnknownDeclaration]:
    return [one for one in declarations if isinstance(one, UnknownDeclaration)]


def _salvage_methods(
    piece: Piece, setting: Setting, dialect: Dialect, declarations: list[Declaration]
) -> None:
    """Adds the instance, with stand-ins for only those of its methods that cannot be read."""
    head, members = split_members(piece)
    if (
        not members
        or len(declarations) > 1
        or _within(setting, head).doubted
        or _within(setting, head).macros
    ):
        return
    try:
        (instance,) = _declarations(piece._replace(tokens=head), dialect)
    except SyntaxFault:
        return
    (note,) = _unknown(declarations)
    assert isinstance(instance, InstanceDeclaration)
    for member in members:
        instance.body += _member(head, member, _within(setting, member.tokens), dialect)
    methods = {one.name.name for one in instance.body if isinstance(one, Equation)}
    instance.end, note.instances = note.end, []
    note.values = [name for name in note.values if name not in methods]
    note.start = next((one.start for one in _unknown(instance.body)), note.start)
    declarations.append(instance)


def _within(setting: Setting, tokens: list[Token]) -> Setting:
    """The setting of a part of a chunk."""
    doubted = tuple(span for span in setting.doubted if span[0] < tokens[-1][2] and tokens[0][1] < span[1])
    spelled = spelled_words(getattr(token[3], "name", "") for token in tokens)
    macros = tuple(macro for macro in setting.macros if macro in spelled)
    return setting._replace(doubted=doubted, macros=macros)


def _member(head: list[Token], member: Piece, setting: Setting, dialect: Dialect) -> list[Declaration]:
    if setting.doubted or setting.macros:
        stand_ins = _stand_ins(member, setting)
    else:
        try:
            instance = _declarations(member._replace(tokens=head + member.tokens), dialect)[0]
        except SyntaxFault as fault:
            stand_ins = _broken(member, _weighed(fault.problem, member, dialect), dialect)
        else:
            assert isinstance(instance, InstanceDeclaration)
            return instance.body
    unknown = _unknown(stand_ins)
    for one in unknown:
        one.start = member.tokens[0][1]
        # Else a method that it was meant to define would be taken from the class's defaults.
        one.defines_anything |= not (one.values or one.types) and member.tokens[0][0] != PRAGMA
    return list(unknown)
