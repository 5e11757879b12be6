"""A chunk: one top-level declaration, parsed on its own."""

from typing import NamedTuple

from strictlens.analysis.syntax.builders.patterns import reject_stray_patterns
from strictlens.analysis.syntax.builders.site import Site
from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.faults import Problem, SyntaxFault, too_deep
from strictlens.analysis.syntax.layout import parse_piece
from strictlens.analysis.syntax.outline import outline
from strictlens.analysis.syntax.preprocess import Conditional
from strictlens.analysis.syntax.split import Piece
from strictlens.analysis.syntax.tree import Declaration, Import, UnknownDeclaration, node


class Setting(NamedTuple):
    """All that a chunk depends on, besides its text and the dialect.

    `includes` is set on the first chunk of a file with an `#include`, and speaks for the file.
    """

    column: int
    in_layout: bool
    conditional: Conditional
    macros: frozenset[str]
    includes: bool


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
        declarations = _under_cpp(piece, setting, dialect)
    else:
        try:
            declarations = _declarations(piece, dialect)
        except SyntaxFault as fault:
            declarations, problem = _broken(piece, fault.problem, dialect)
    if setting.includes:
        declarations.append(UnknownDeclaration(0, 0, "a CPP #include", [], [], [], True))
    return Chunk(piece.text, declarations, problem, frozenset(piece.names), setting)


def _declarations(piece: Piece, dialect: Dialect) -> list[Declaration]:
    site = Site(piece.text, piece.tokens, dialect)
    try:
        declarations = parse_piece(piece, site)
    except RecursionError:
        raise too_deep(site.start, site.end) from None
    reject_stray_patterns(site)
    return declarations


def _broken(piece: Piece, problem: Problem, dialect: Dialect) -> tuple[list[Declaration], Problem]:
    if problem.certain and dialect.partly_read:
        message = f"{problem.message} (it may be valid with {dialect.partly_read[0]})"
        problem = problem._replace(message=message, certain=False)
    reason = "a syntax error" if problem.certain else "syntax that is not understood"
    declarations = outline(piece.tokens, piece.column, reason, problem.start)
    if dialect.has_splices:
        _allow_for_splice(piece, declarations)
    return declarations, problem


def _under_cpp(piece: Piece, setting: Setting, dialect: Dialect) -> list[Declaration]:
    if piece.tokens[0][0] == "import" and setting.conditional == "wholly" and not setting.macros:
        try:
            imports = _declarations(piece, dialect)
        except SyntaxFault:
            imports = []
        if len(imports) == 1 and isinstance(imports[0], Import):
            imports[0].certain = False
            return imports
    reason = "code under a CPP conditional" if setting.conditional else f"the CPP macro {min(setting.macros)}"
    declarations = outline(piece.tokens, piece.column, reason)
    _allow_for_splice(piece, declarations)
    for declaration in declarations:
        if isinstance(declaration, UnknownDeclaration):
            named = [*declaration.values, *declaration.types, *declaration.instances]
            head = getattr(piece.tokens[0][3], "name", "")
            declaration.defines_anything |= not setting.macros.isdisjoint([head, *named])
    return declarations


def _allow_for_splice(piece: Piece, declarations: list[Declaration]) -> None:
    """What has no keyword, `=` or `::` to make it a declaration may be a splice or a macro."""
    kinds = [token[0] for token in piece.tokens]
    if kinds[0] in ("VARID", "CONID", "OPAQUE", "OPAQUE_PREFIX", "(") and not {"=", "::"}.intersection(kinds):
        for declaration in declarations:
            if isinstance(declaration, UnknownDeclaration):
                declaration.defines_anything = True
