"""A chunk: one top-level declaration, parsed on its own."""

from contextlib import suppress
from typing import NamedTuple

from strictlens.analysis.syntax.builders.patterns import reject_stray_patterns
from strictlens.analysis.syntax.builders.reduction import Reduction
from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.faults import Problem, SyntaxFault, too_deep
from strictlens.analysis.syntax.layout import parse_piece
from strictlens.analysis.syntax.preprocess import Conditional, Macro, spelled_words
from strictlens.analysis.syntax.recovery import recover
from strictlens.analysis.syntax.split import Piece, split_members
from strictlens.analysis.syntax.tokens import INVALID, PRAGMA, Token
from strictlens.analysis.syntax.tree import (
    Declaration,
    Equation,
    Import,
    InstanceDeclaration,
    UnknownDeclaration,
    node,
)


class Setting(NamedTuple):
    """All that a chunk depends on, besides its text and the dialect.

    `doubted` are its spans under a CPP conditional.
    `includes` is set on the first chunk of a file with an `#include`, and speaks for the file.
    """

    column: int
    in_layout: bool
    conditional: Conditional = None
    doubted: tuple[tuple[int, int], ...] = ()
    macros: tuple[Macro, ...] = ()
    includes: bool = False


@node
class Chunk:
    """Never changed once made. `mentions` holds the names it spells, without qualifiers."""

    text: str
    declarations: list[Declaration]
    problem: Problem | None
    mentions: frozenset[str]
    setting: Setting


def parse_chunk(piece: Piece, setting: Setting, dialect: Dialect) -> Chunk:
    problem = None
    if setting.conditional or setting.macros:
        declarations = _conditional_import(piece, setting, dialect) or _under_cpp(piece, setting)
    else:
        try:
            declarations = _declarations(piece, dialect)
        except SyntaxFault as fault:
            problem = _weighed(fault.problem, piece, dialect)
            declarations = _broken(piece, problem, dialect)
    if piece.tokens[0][0] == "instance" and isinstance(declarations[0], UnknownDeclaration):
        _salvage_methods(piece, setting, dialect, declarations)
    if setting.includes:
        declarations.append(UnknownDeclaration(0, 0, "a CPP #include", [], [], [], True))
    return Chunk(piece.text, declarations, problem, frozenset(piece.names), setting)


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
    excuses = dialect.partly_read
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


def _conditional_import(piece: Piece, setting: Setting, dialect: Dialect) -> list[Declaration]:
    if piece.tokens[0][0] == "import" and setting.conditional == "wholly" and not setting.macros:
        with suppress(SyntaxFault):
            match _declarations(piece, dialect):
                case [Import() as only]:
                    only.certain = False
                    return [only]
    return []


def _under_cpp(piece: Piece, setting: Setting) -> list[Declaration]:
    macros = [macro.name for macro in setting.macros]
    reason = "code under a CPP conditional" if setting.conditional else f"the CPP macro {macros[0]}"
    declarations = recover(piece.tokens, piece.column, reason)
    _allow_for_splice(piece, declarations)
    starts_with_macro = getattr(piece.tokens[0][3], "name", "") in macros
    for one in _unknown(declarations):
        named = {*one.values, *one.types, *one.instances}
        one.defines_anything |= starts_with_macro or not named.isdisjoint(macros)
        if starts_with_macro:
            # It may add an equation to a function that is passed to it, or that its body names.
            passed = [token[3].name for token in piece.tokens if token[0] == "VARID"]
            defined = [name for macro in setting.macros for name in macro.defines]
            one.values = [
                name for name in dict.fromkeys([*one.values, *passed, *defined]) if name not in macros
            ]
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
    macros = tuple(macro for macro in setting.macros if macro.name in spelled)
    return setting._replace(conditional="in part" if doubted else None, doubted=doubted, macros=macros)


def _member(head: list[Token], member: Piece, setting: Setting, dialect: Dialect) -> list[Declaration]:
    if setting.conditional or setting.macros:
        stand_ins = _under_cpp(member, setting)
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
