"""What a declaration may define, judged from its tokens when it is broken or left out.

Missing a name would let its other equations pass for the whole function. Naming too many
only makes them unknown, but would disturb the hints elsewhere while someone types.
"""

from collections.abc import Iterator
from itertools import pairwise

from strictlens.analysis.syntax.tokens import CLOSING_BRACKETS, LINE, OPENING_BRACKETS, PRAGMA, Token
from strictlens.analysis.syntax.tree import (
    Declaration,
    Header,
    Import,
    UnknownDeclaration,
    spelled,
)
from strictlens.grammars.tables import SOFT_SYMBOLS, SOFT_WORDS

_WORDS = frozenset(("VARID", *SOFT_WORDS))
_SYMBOLS = frozenset(("VARSYM", *SOFT_SYMBOLS))
_VARIABLES = _WORDS | _SYMBOLS
_CONSTRUCTORS = frozenset(("CONID", "CONSYM"))
_NAMES = _VARIABLES | _CONSTRUCTORS
_BEFORE_CONSTRUCTOR = frozenset(("=", "|", "=>", ".", "`", "where", ";", LINE))
# Lines at the margin in these are lists of exports, fields or methods, between brackets.
_UNBROKEN = ("module", "data", "newtype", "class", "instance")
_FIXITIES = ("infix", "infixl", "infixr")
_NOTHING: Token = ("", 0, 0, None)


def recover(tokens: list[Token], column: int, reason: str, fault: int | None = None) -> list[Declaration]:
    """Stand-ins for a whole chunk. `fault` is the offset at which parsing it failed."""
    unknown = UnknownDeclaration(0, tokens[-1][2], reason, [], [], [], False)
    modules: list[Declaration] = []
    for item in _items(tokens, column):
        if item[0][0] in ("import", "module"):
            modules += _module_line(item)
        else:
            _add_names(item, unknown)
    if fault is not None:
        _add_misplaced_equation(tokens, fault, unknown)
    has_names = unknown.values or unknown.types or unknown.instances
    return [*modules, _without_repeats(unknown)] if has_names or not modules else modules


def left_out(tokens: list[Token], reason: str) -> UnknownDeclaration:
    unknown = UnknownDeclaration(tokens[0][1], tokens[-1][2], reason, [], [], [], False)
    _add_names(tokens, unknown)
    return _without_repeats(unknown)


def _without_repeats(unknown: UnknownDeclaration) -> UnknownDeclaration:
    for names in (unknown.values, unknown.types, unknown.instances):
        names[:] = dict.fromkeys(names)
    return unknown


def _items(tokens: list[Token], column: int) -> Iterator[list[Token]]:
    """Cuts wherever another top-level declaration may begin."""
    item: list[Token] = []
    in_body = False
    for token in tokens:
        kind = token[0]
        at_margin = kind == LINE and token[3] <= column and not (item and item[0][0] in _UNBROKEN)
        if at_margin or (kind == ";" and not in_body):
            if item:
                yield item
            item, in_body = [], False
        elif kind != PRAGMA and (item or kind != LINE):
            item.append(token)
            in_body = in_body or (kind == "where" and item[0][0] in ("class", "instance", "data"))
    if item:
        yield item


def _module_line(tokens: list[Token]) -> list[Declaration]:
    start, end = tokens[0][1], tokens[-1][2]
    names = [spelled(token[3]) for token in _before(tokens, "(") if token[0] == "CONID"]
    if tokens[0][0] == "module":
        return [Header(start, end, names[0] if names else "Main", None, False)]
    if not names:
        return []
    qualified = any(token[0] == "qualified" for token in tokens)
    return [Import(start, end, names[0], qualified, names[1] if names[1:] else None, False, None, False)]


def _before(tokens: list[Token], *kinds: str) -> list[Token]:
    return tokens[: next((index for index, token in enumerate(tokens) if token[0] in kinds), len(tokens))]


def _outside_brackets(tokens: list[Token]) -> Iterator[Token]:
    depth = 0
    for token in tokens:
        depth -= token[0] in CLOSING_BRACKETS
        if depth <= 0:
            yield token
        depth += token[0] in OPENING_BRACKETS


def _spellings(tokens: list[Token], kinds: frozenset[str]) -> list[str]:
    return [token[3].name for token in tokens if token[0] in kinds]


def _add_names(tokens: list[Token], unknown: UnknownDeclaration) -> None:
    keyword, second = tokens[0][0], tokens[1][0] if len(tokens) > 1 else ""
    if keyword in ("data", "newtype", "type", "class"):
        if second not in ("instance", "role"):
            unknown.types += _declared_type(tokens[1:])
        if keyword == "class":
            unknown.values += _signed(tokens)
            _add_associated(tokens, unknown)
        elif keyword != "type":
            _add_constructors(tokens, unknown)
    elif keyword in ("instance", "deriving"):
        unknown.instances += _declared_type(tokens[len(_before(tokens, "instance")) :])
        _add_associated(tokens, unknown)
    elif keyword == "foreign" and second == "import":
        unknown.values += _spellings(_before(tokens, "::"), _VARIABLES)[-1:]
    elif keyword == "pattern":
        head = _before(tokens, "=", "<-", "::")
        unknown.values += _spellings(head, _CONSTRUCTORS)
        unknown.values += _spellings(head[len(_before(head, "{")) :], _VARIABLES)
    elif keyword in _FIXITIES:
        unknown.values += _spellings(tokens, _NAMES)
    elif keyword != "default" and _spellings(tokens[:2], _WORDS) != ["foreign", "export"]:
        _add_binding(tokens, unknown)


def _declared_type(tokens: list[Token]) -> list[str]:
    """The type or class at the head of a declaration, after any context."""
    end = next((t[1] for t in _outside_brackets(tokens) if t[0] in ("::", "|")), None)
    head = [token for token in _before(tokens, "=", "where", "deriving") if end is None or token[1] < end]
    head = _before(head[::-1], "=>")[::-1]
    outer = list(_outside_brackets(head))
    infix = [b for a, b in pairwise(outer) if b[0] in ("CONSYM", "VARSYM") or (a[0], b[0]) == ("`", "CONID")]
    return _spellings([*infix, *head], _CONSTRUCTORS | {"VARSYM"})[:1]


def _signed(tokens: list[Token]) -> list[str]:
    """The variables of every `a, (+), c ::`."""
    names: list[str] = []
    run: list[str] = []
    after_name = False
    for kind, _, _, value in tokens:
        if kind == "::":
            names += run
        if kind in _VARIABLES:
            run = [value.name] if after_name else [*run, value.name]
            after_name = True
        elif kind == ",":
            after_name = False
        elif kind not in ("(", ")", LINE):
            run, after_name = [], False
    return names


def _add_constructors(tokens: list[Token], unknown: UnknownDeclaration) -> None:
    declared = _before(tokens, "deriving")
    unknown.instances += _spellings(tokens[len(declared) :], _CONSTRUCTORS)
    body = declared[len(_before(declared, "=", "where")) :] or declared
    in_record = False
    for previous, token in pairwise(body):
        is_constructor = token[0] == "CONSYM" or (token[0] == "CONID" and previous[0] in _BEFORE_CONSTRUCTOR)
        if is_constructor or (in_record and token[0] in _WORDS and previous[0] in ("{", ",")):
            unknown.values.append(token[3].name)
        in_record = token[0] == "{" or (in_record and token[0] not in ("}", "("))
    outer = list(_outside_brackets(body))
    unknown.values += [b[3].name for a, b in pairwise(outer) if (a[0], b[0]) == (",", "CONID")]
    unknown.values += _signed(body)


def _add_associated(tokens: list[Token], unknown: UnknownDeclaration) -> None:
    starts = [
        index for index, token in enumerate(tokens) if index and token[0] in ("type", "data", "newtype")
    ]
    for start, end in pairwise([*starts, len(tokens)]):
        if tokens[0][0] == "class":
            unknown.types += _spellings(tokens[start:end], _CONSTRUCTORS)[:1]
        elif tokens[0][0] == "instance" and tokens[start][0] != "type":
            _add_constructors(tokens[start:end], unknown)


def _add_binding(tokens: list[Token], unknown: UnknownDeclaration) -> None:
    tokens = [token for token in tokens if token[0] != LINE]
    signed = _before(tokens, "::")
    if len(signed) < len(tokens) and all(t[0] in _VARIABLES or t[0] in ("(", ")", ",") for t in signed):
        names = _spellings(signed, _VARIABLES)
        if len(names) == 1 + sum(token[0] == "," for token in signed) and _is_balanced(signed):
            unknown.types += [f"::{name}" for name in names]
            if any(token[0] == "=" for token in tokens):
                unknown.values += names
            return
    end = next((token[1] for token in _outside_brackets(tokens) if token[0] in ("=", "|")), None)
    left = _before(tokens, "=") if end is None else [token for token in tokens if token[1] < end]
    unknown.values += _bound(left)
    unknown.defines_anything |= any(a[0] in ("{", ",") and b[0] == ".." for a, b in pairwise(left)) and (
        left[0][0] not in _WORDS
    )


def _is_balanced(tokens: list[Token]) -> bool:
    return sum((token[0] == "(") - (token[0] == ")") for token in tokens) == 0


def _bound(left: list[Token]) -> list[str]:
    """The names that a left-hand side defines."""
    kinds = [token[0] for token in left[:3]] + ["", ""]
    first = _spellings(left[:1], _WORDS)
    if first and kinds[1] not in (*_SYMBOLS, "CONSYM", "`", "@", ","):
        return first
    if kinds[0] == "(" and kinds[1] in _SYMBOLS:
        return [left[1][3].name]
    for candidates in (list(_outside_brackets(left)), left):
        for previous, token in pairwise([_NOTHING, *candidates]):
            if token[0] in _SYMBOLS or (previous[0] == "`" and token[0] in _WORDS):
                sure = candidates is not left
                return [*first, token[3].name] if sure else _spellings(left, _VARIABLES)
    return _spellings(left, _WORDS)


def _add_misplaced_equation(tokens: list[Token], fault: int, unknown: UnknownDeclaration) -> None:
    """An equation that is indented by mistake has run into the declaration above it."""
    starts = [index for index, token in enumerate(tokens) if token[0] == LINE and token[1] <= fault]
    if not starts:
        return
    line = _before(tokens[starts[-1] + 1 :], LINE)
    if line[0][0] == "|" and len(starts) > 1:
        line = tokens[starts[-2] + 1 : starts[-1]] + line
    left = _before(line, "=", "|")
    can_start = line[0][0] in _WORDS or line[0][0] in ("(", "[", "_", "CONID", "CONSTANT", "_BANG", "_TILDE")
    if can_start and len(left) < len(line) and fault <= line[len(left)][1]:
        unknown.values += _bound(left)
