"""Cuts a module into pieces that can be parsed apart: its header and its declarations."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from strictlens.analysis.syntax.comments import SYMBOL
from strictlens.analysis.syntax.lexer import Lexer
from strictlens.analysis.syntax.preprocess import BYTE_ORDER_MARK
from strictlens.analysis.syntax.tokens import (
    CLOSING_BRACKETS,
    INVALID,
    LINE,
    OPENING_BRACKETS,
    Columns,
    Token,
)

# No declaration starts like this, so such a line belongs to the one before, however it is indented.
_CONTINUATION = re.compile(
    rf"(?:then|else|where|of|in)(?![\w'#])|[)\]}},]|\{{(?!-)|(?:[|=]|[-=]>|::)(?!{SYMBOL})"
)
_HEADER = re.compile(r"module(?![\w'#])")
_DECLARATION_MARKS = frozenset(("=", "::", "import", "data", "newtype", "class", "instance"))
_LAYOUT_KEYWORDS = frozenset(("let", "where", "do", "mdo", "rec", "of", "\\case", "\\cases"))
# How many lines that look like declarations an open brace may hold before it counts as unclosed.
_PATIENCE = 50


class Piece(NamedTuple):
    """`in_layout` is False for the header and between explicit top-level braces.

    `open_ended` says that text beyond the start of the next piece had a say in this one.
    """

    start: int
    column: int
    text: str
    tokens: list[Token]
    names: set[str]
    in_layout: bool
    open_ended: bool


def first_offset(code: str) -> int:
    return len(BYTE_ORDER_MARK) if code.startswith(BYTE_ORDER_MARK) else 0


class Splitter:
    """Yields pieces lazily. Before each is read, `start` and `column` say where it begins."""

    def __init__(self, lexer: Lexer, resume: tuple[int, int] | None = None) -> None:
        self._lexer, self._code = lexer, lexer.code
        self.in_layout = resume is not None
        self.start, self.column = resume or (first_offset(self._code), 0)
        self._move_to(lexer.gaps.skip(self.start))

    def __iter__(self) -> Iterator[Piece]:
        code = self._code
        if not self.in_layout:
            if _HEADER.match(code, self.start):
                yield self._header()
            if code.startswith("{", self.start) and not code.startswith("{-", self.start):
                yield from self._between_braces()
        while self.start < len(code):
            yield self._declaration()

    def _move_to(self, start: int) -> None:
        self.start, self.column = start, Columns(self._code, self.start, self.column).at(start)

    def _lines(self, limit: int) -> Iterator[tuple[int, int]]:
        """Lexes line after line, yielding the offset and column of the token after each."""
        lexer, position = self._lexer, self.start
        columns = Columns(self._code, position, self.column)
        lexer.begin(position)
        while True:
            position = lexer.gaps.skip(lexer.line(position, limit))
            if position >= limit:
                return
            column = columns.at(position)
            yield position, column
            lexer.tokens.append((LINE, position - self.start, position - self.start, column))

    def _piece(self, in_layout: bool, open_ended: bool = False) -> Piece:
        lexer = self._lexer
        text = self._code[self.start : self.start + lexer.tokens[-1][2]]
        open_ended = open_ended or lexer.open_ended
        return Piece(self.start, self.column, text, lexer.tokens, lexer.names, in_layout, open_ended)

    def _up_to(self, end: int, in_layout: bool, open_ended: bool = False) -> Piece:
        for _ in self._lines(end):
            pass
        piece = self._piece(in_layout, open_ended)
        self._move_to(self._lexer.gaps.skip(self.start + len(piece.text)))
        return piece

    def _header(self) -> Piece:
        """It ends with its `where`, or lacking that, where the first declaration seems to start."""
        seen, cut, line_start = 0, None, None
        for position, column in _ending_with(self._lines(len(self._code)), (len(self._code), 0)):
            kinds = [token[0] for token in self._lexer.tokens[seen:]]
            before_where = kinds[: kinds.index("where")] if "where" in kinds else kinds
            if not _DECLARATION_MARKS.isdisjoint(before_where):
                return self._up_to(cut or line_start or position, False, open_ended=True)
            if "where" in kinds:
                return self._up_to(self.start + self._lexer.tokens[seen + len(before_where)][2], False)
            seen, line_start = seen + len(kinds), position
            if column <= self.column and self._lexer.tokens[-1][0] not in ("(", ","):
                cut = cut or position
        return self._up_to(cut or len(self._code), False, open_ended=True)

    def _declaration(self) -> Piece:
        """It ends before the next line that is indented no further, unless a brace is open."""
        lexer, code, margin = self._lexer, self._code, self.column
        cut, patience = None, _PATIENCE
        for position, column in self._lines(len(code)):
            if lexer.open_braces <= 0:
                cut = None
            if column > margin or _CONTINUATION.match(code, position):
                continue
            if lexer.open_braces <= 0:
                if lexer.tokens[-1][0] == "do" and column == margin and _looks_like_declaration(lexer.tokens):
                    return self._unindented_do()
                return self._finish(position, column)
            cut = cut or position
            separated = lexer.tokens[-1][0] in (";", ",") or code[position] == ";"
            patience -= lexer.open_braces - 1 if separated else 1
            if patience < 0:
                break
        if cut and lexer.open_braces > 0:
            return self._up_to(cut, True, open_ended=True)
        return self._finish(len(code), 0)

    def _finish(self, following: int, column: int) -> Piece:
        piece = self._piece(True)
        self.start, self.column, self.in_layout = following, column, True
        return piece

    def _unindented_do(self) -> Piece:
        """GHC lets the statements of a file's last `do` stand at the margin.

        Far more often the block is yet to be typed, and what follows are declarations.
        """
        lexer, end = self._lexer, len(self._code)
        cut, seen, at_margin = None, 0, False
        for position, column in _ending_with(self._lines(end), (end, 0)):
            if at_margin and _looks_like_declaration(lexer.tokens[seen:]):
                return self._up_to(cut or end, True, open_ended=True)
            seen = len(lexer.tokens)
            at_margin = column <= self.column and (cut is not None or lexer.tokens[-1][0] == "do")
            if at_margin:
                cut = cut or position
        return self._up_to(end, True, open_ended=True)

    def _between_braces(self) -> Iterator[Piece]:
        base = self.start
        for _ in self._lines(len(self._code)):
            pass
        spans, end = _explicit_items(self._lexer.tokens, Columns(self._code, base, self.column), base)
        for first, last in spans:
            self._move_to(first)
            yield self._up_to(last, False, open_ended=True)
        self._move_to(max(self.start, self._lexer.gaps.skip(end)))


def split_members(piece: Piece) -> tuple[list[Token], list[Piece]]:
    """The tokens up to the `where`, and a piece for each item of its block, if that is laid out evenly."""
    kinds = [token[0] for token in piece.tokens]
    size = kinds.index("where") + 1 if "where" in kinds else len(kinds)
    head, body = piece.tokens[:size], piece.tokens[size + (kinds[size : size + 1] == [LINE]) :]
    if not body or body[0][0] == "{" or any(token[0] == ";" for token in head):
        return head, []
    margin = Columns(piece.text, 0, piece.column).at(body[0][1])
    if margin <= piece.column or any(token[0] == LINE and token[3] < margin for token in body):
        return head, []
    members: list[list[Token]] = [[]]
    for token in body:
        if token[0] == LINE and token[3] == margin:
            members.append([])
        else:
            members[-1].append(token)
    return head, [piece._replace(tokens=tokens) for tokens in members]


def _ending_with(lines: Iterator[tuple[int, int]], last: tuple[int, int]) -> Iterator[tuple[int, int]]:
    yield from lines
    yield last


def _looks_like_declaration(line: list[Token]) -> bool:
    depth = 0
    for kind, *_ in line:
        depth += (kind in OPENING_BRACKETS) - (kind in CLOSING_BRACKETS)
        if kind in _LAYOUT_KEYWORDS or kind == "<-":
            break
        if kind == INVALID or (depth == 0 and kind in _DECLARATION_MARKS):
            return True
    return False


def _explicit_items(tokens: list[Token], columns: Columns, base: int) -> tuple[list[tuple[int, int]], int]:
    """The spans between the semicolons of the outermost braces, and where those braces end.

    A semicolon that may belong to a layout block does not cut; the parser will sort it out.
    """
    spans: list[tuple[int, int]] = []
    first: int | None = None
    last, depth, previous = 0, 1, "{"
    blocks: list[tuple[str, int]] = []
    for kind, start, end, value in tokens[1:]:
        if kind == LINE:
            while depth == 1 and blocks and value < blocks[-1][1]:
                previous = "closed " + blocks.pop()[0]
            continue
        if depth == 1 and previous in _LAYOUT_KEYWORDS and kind != "{":
            blocks.append((previous, columns.at(base + start)))
        elif depth == 1 and kind == "in" and previous not in ("closed let", "}") and blocks[-1:]:
            blocks = blocks[:-1] if blocks[-1][0] == "let" else blocks
        previous = kind
        depth += (kind == "{") - (kind == "}")
        if depth > 1 or (depth == 1 and (kind != ";" or blocks)):
            first, last = base + start if first is None else first, base + end
            continue
        if first is not None:
            spans.append((first, last))
        first = None
        if depth == 0:
            return spans, base + end
    return spans if first is None else [*spans, (first, last)], base + tokens[-1][2]
