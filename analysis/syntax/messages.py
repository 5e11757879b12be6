"""Words for a token that does not fit."""

from strictlens.analysis.facts.wording import listed
from strictlens.analysis.syntax.builders.reduction import Reduction
from strictlens.analysis.syntax.faults import SyntaxFault
from strictlens.analysis.syntax.parser import Parser
from strictlens.analysis.syntax.tokens import CLOSING_BRACKETS, INVALID, LINE, OPENING_BRACKETS, Token
from strictlens.grammars.tables import END

# An open block: its column, and the keyword that opened it.
Block = tuple[int, str]

_LONGEST_QUOTE = 30
# Tokens that would finish, or carry on, something that has been begun.
_AWAITED = (*CLOSING_BRACKETS, "then", "else", "of", "in", "=", "->")
_LAST_RESORTS = ("::", "where", "instance", "(", "`", ".")
# Reserved words that make tempting names.
_TEMPTING = ("case", "class", "data", "default", "import", "instance", "module", "newtype", "type")
# Each follows the first thing on a line of some block.
_ITEM_MARKS = ("=", "->", "<-", "::", "|")


def unexpected(
    reduction: Reduction, parser: Parser, token: Token, brackets: list[Token], block: Block
) -> SyntaxFault:
    """`block` was the innermost when the token came."""
    kind, start, end, value = token
    if kind == INVALID:
        return SyntaxFault(start, end, value)
    if kind in CLOSING_BRACKETS and not brackets:
        opener = OPENING_BRACKETS[CLOSING_BRACKETS.index(kind)]
        return SyntaxFault(start, end, f"this `{kind}` has no opening `{opener}`")
    expected = _expected(parser, reduction.tokens[0][0], bool(brackets))
    advice = f"; expected {listed(expected, 'or')}" if expected else ""
    if kind not in (END, LINE):
        before = [one for one in reduction.tokens if one[1] < start or (one[0] == LINE and one[1] == start)]
        slip = _slip(parser, kind, before, block) if before and not brackets else None
        if not slip and kind in _TEMPTING and before and before[-1][0] != LINE:
            slip = "it is a reserved word, so it cannot be a name"
        advice = f": {slip}" if slip else advice if before else "; expected a declaration"
        return SyntaxFault(start, end, f"unexpected {_quoted(reduction.text[start:end])}{advice}")
    if brackets:
        opener, start, end, _ = brackets[-1]
        closer = CLOSING_BRACKETS[OPENING_BRACKETS.index(opener)]
        if kind == END or parser.would_take(closer):
            return SyntaxFault(start, end, f"this `{opener}` has no closing `{closer}`")
    if kind == LINE:
        _, start, end, _ = next(found for found in reduction.tokens if found[1] >= start and found[0] != LINE)
        found = _quoted(reduction.text[start:end])
        return SyntaxFault(start, end, f"{found} is not indented enough to continue the line above{advice}")
    _, start, end, _ = reduction.tokens[-1]
    return SyntaxFault(
        start, end, f"the declaration stops after {_quoted(reduction.text[start:end])}{advice}"
    )


def _slip(parser: Parser, kind: str, before: list[Token], block: Block) -> str | None:
    """What the writer most likely got wrong, from the tokens before the one that does not fit."""
    column, keyword = block
    kinds = [token[0] for token in before]
    line = next((token for token in reversed(before) if token[0] == LINE), None)
    # Whether the last line has only just begun, as a new item of a block would have.
    begun = line is not None and set(kinds[before.index(line) :]).isdisjoint(_ITEM_MARKS)
    if kind == "=" and parser.would_take("then"):
        return "to compare two values, write `==`"
    if kind == "|" and kinds[-1 - (kinds[-1] == LINE)] == "=" and kinds[0] != "data":
        return "guards come before the `=`, and each has its own"
    if kind == "->" and kinds[1:2] == ["CONSYM"] and before[1][3].name == ":":
        return "a signature is written with `::`"
    if kind == "," and "deriving" in kinds[1:]:
        return "several classes to derive go in parentheses"
    if line and kind in _ITEM_MARKS and kinds[0] in ("class", "instance") and "where" not in kinds:
        return "the methods need a `where` before them"
    if line and kinds[-1] == LINE and line[3] <= column and kind in ("where", "|", "=", "->", "::"):
        return "to continue the lines above, it must be indented further"
    if not parser.would_take(END) or kind not in _ITEM_MARKS:
        return None
    if kind == "<-" and "do" not in kinds:
        return "it belongs in a `do` block, a comprehension or a guard"
    if line and begun and line[3] != column:
        return "this line continues the one above; if it is meant to stand alone, check its indentation"
    if kind == "=" and keyword == "do":
        return "in a `do` block, a name is bound with `let` or `<-`"
    return None


def _expected(parser: Parser, keyword: str, in_brackets: bool) -> list[str]:
    takes = parser.would_take
    if takes(END):
        return ["`=`"] if takes("=") and takes("let") else ["the end of the declaration"]
    awaited = [_quoted(kind) for kind in _AWAITED if takes(kind)]
    # After an operand much may follow; a view pattern's arrow is the least likely.
    awaited = [word for word in awaited if word != "`->`"] or awaited
    comma = ["`,`"] if in_brackets and takes(",") else []
    if takes("let") and not takes("{"):
        closers = [word for word in awaited if word != "`then`"]
        return ["an expression" if takes("-") else "a pattern", *closers]
    if takes("{") and takes("VARID"):
        if takes("VARSYM") or takes("let"):
            return [*comma, *awaited]
        return ["a constructor or a type" if keyword in ("data", "newtype") else "a type", *awaited]
    names = ["a name"] if takes("VARID") else ["a capitalised name"] if takes("CONID") else []
    found = [*names, *awaited] or [_quoted(kind) for kind in _LAST_RESORTS if takes(kind)]
    return found if names else [*comma, *found]


def _quoted(text: str) -> str:
    if text == "`":
        return "a backtick"
    shown = text.splitlines()[0][:_LONGEST_QUOTE]
    return f"`{shown}`" if shown == text else f"`{shown}...`"
