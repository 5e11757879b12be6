"""The layout rule: it feeds the parser the braces and semicolons that indentation stands for."""

from strictlens.analysis.syntax.builders.reduction import Reduction
from strictlens.analysis.syntax.faults import MAX_NESTING, SyntaxFault, too_deep
from strictlens.analysis.syntax.messages import Block, unexpected
from strictlens.analysis.syntax.parser import Parser
from strictlens.analysis.syntax.split import Piece
from strictlens.analysis.syntax.tokens import CLOSING_BRACKETS, LINE, OPENING_BRACKETS, PRAGMA, Columns, Token
from strictlens.analysis.syntax.tree import Declaration
from strictlens.grammars.tables import END

# In place of a column, for explicit braces.
_EXPLICIT = -1
_BRACKETS = {**dict.fromkeys(OPENING_BRACKETS, 1), **dict.fromkeys(CLOSING_BRACKETS, -1)}


def parse_piece(piece: Piece, reduction: Reduction) -> list[Declaration]:
    """Raises `SyntaxFault`."""
    return _Layout(piece, reduction).run()


class _Layout:
    def __init__(self, piece: Piece, reduction: Reduction) -> None:
        self._piece, self._reduction = piece, reduction
        self._parser = Parser(reduction)
        self._columns = Columns(piece.text, 0, piece.column)
        self._blocks: list[Block] = [(piece.column if piece.in_layout else _EXPLICIT, "module")]
        self._brackets: list[Token] = []

    def run(self) -> list[Declaration]:
        parser, blocks = self._parser, self._blocks
        feed, previous = parser.feed, ""
        for token in self._piece.tokens:
            kind, start, end, value = token
            if kind == LINE:
                if value <= blocks[-1][0] and not parser.expects("_OPEN"):
                    self._new_line(value, start)
                continue
            if not feed(kind, start, end, value):
                self._make_fit(token, previous)
            previous = kind
            if kind in _BRACKETS:
                self._bracket(token)
        end = len(self._piece.text)
        if not feed(END, end, end, None):
            self._make_fit((END, end, end, None), previous)
        declarations: list[Declaration] = parser.result()
        return declarations

    def _bracket(self, token: Token) -> None:
        kind = token[0]
        if _BRACKETS[kind] > 0:
            self._brackets.append(token)
            if len(self._brackets) > MAX_NESTING:
                raise too_deep(token[1], token[2])
            if kind == "{":
                self._blocks.append((_EXPLICIT, "{"))
        elif self._brackets:
            self._brackets.pop()
            if kind == "}":
                self._blocks.pop()

    def _supply(self, kind: str, position: int) -> bool:
        return self._parser.feed(kind, position, self._reduction.end, None)

    def _close(self, position: int) -> bool:
        if len(self._blocks) == 1 or self._blocks[-1][0] == _EXPLICIT or not self._supply("_CLOSE", position):
            return False
        self._blocks.pop()
        return True

    def _new_line(self, column: int, position: int) -> None:
        blocks = self._blocks
        while column < blocks[-1][0] and len(blocks) > 1:
            if not self._close(position):
                raise self._unexpected((LINE, position, position, None), blocks[-1])
        # The lines of a multi-way `if` are guards, with no semicolons between them.
        if column == blocks[-1][0] and blocks[-1][1] != "if" and not self._supply(";", position):
            raise self._unexpected((LINE, position, position, None), blocks[-1])

    def _unexpected(self, token: Token, block: Block) -> SyntaxFault:
        return unexpected(self._reduction, self._parser, token, self._brackets, block)

    def _make_fit(self, token: Token, previous: str) -> None:
        """Opens the block that is due, or else closes blocks until the token fits."""
        parser, blocks = self._parser, self._blocks
        kind, start, end, _ = token
        guards = kind == "|" and parser.expects("_OPEN_GUARDS")
        if guards or parser.expects("_OPEN"):
            if len(blocks) > MAX_NESTING:
                raise too_deep(start, end)
            self._supply("_OPEN_GUARDS" if guards else "_OPEN", start)
            column = self._columns.at(start)
            # GHC's default, NondecreasingIndentation, lets a `do` line up with the block around it.
            least = blocks[-1][0] + (previous not in ("do", "mdo") and not guards)
            if kind != END and column >= least:
                blocks.append((column, previous))
            elif self._supply("_CLOSE", start) and kind != END:
                self._new_line(column, start)
        innermost = blocks[-1]
        while kind != PRAGMA and not parser.feed(*token):
            if not self._close(start):
                raise self._unexpected(token, innermost)
