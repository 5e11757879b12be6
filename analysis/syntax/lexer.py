"""Text to tokens, a line at a time."""

import re
from functools import cache, cached_property
from sys import intern

from strictlens.analysis.syntax.comments import LEADING_PRAGMA, SYMBOL, Comment, Gaps
from strictlens.analysis.syntax.dialect import Dialect
from strictlens.analysis.syntax.tokens import INVALID, PRAGMA, Token
from strictlens.analysis.syntax.tree import Constant, Constructor, UnknownExpression, Variable

_COMBINING_MARKS = (
    "\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0e4e\u1dc0-\u1dff\u20d0-\u20ff\u3099\u309a"
)
_DIGITS = r"[0-9](?:_*[0-9])*+"
_HEX_DIGITS = r"[0-9a-fA-F](?:_*[0-9a-fA-F])*+"
_EXPONENT = rf"_*[eE][-+]?{_DIGITS}"
_NUMBER = (
    rf"0[xX]_*{_HEX_DIGITS}|0[oO](?:_*[0-7])++|0[bB](?:_*[01])++"
    rf"|{_DIGITS}(?P<fraction>\.{_DIGITS}(?:{_EXPONENT})?|{_EXPONENT})?"
)
_HEX_FRACTION = rf"0[xX]_*{_HEX_DIGITS}(?:\.{_HEX_DIGITS}|(?=_*[pP][-+]?[0-9]))(?:_*[pP][-+]?{_DIGITS})?"
_STRING = r'"(?:[^"\\\r\n]++|\\\s+\\|\\\^.|\\\S)*+"'
_MULTILINE_STRING = r'(?s)"""(?:[^"\\]++|\\.|"(?!""))*+"""'
_CHARACTER = r"'(?:[^'\\\r\n]|\\(?:\^.|\w+|\S))'"
_REST_OF_LINE = r"[^\r\n]*"
_QUOTE_OPENER = r"\[(?:e?\|\|?|[dtp]\|)"
_QUOTE_PART = rf"{_STRING}|'\"'|(?P<open>{_QUOTE_OPENER}(?!\]))|(?P<close>\|\])"
_QUASI_QUOTE_OPENER = r"\[(?:[A-Z][\w']*\.)*[^\W\dA-Z][\w']*\|"
# These words in a quotation count as mentions, since a splice may make an overlapping instance of it.
_OVERLAP = r"OVERLAPPING|OVERLAPS|INCOHERENT"
_LABEL = rf"#(?:[\w']+|{_STRING})"

_WORD, _PUNCTUATION, _OPERATOR, _OTHER = 1, 2, 3, 4
_SPACING_MATTERS = frozenset(("!", "~", "@"))
_SPACING_MATTERS_WITH = {
    "TemplateHaskellQuotes": ("$", "$$"),
    "NegativeLiterals": ("-",),
    "MagicHash": ("-",),
    "LexicalNegation": ("-",),
    "OverloadedRecordDot": (".",),
    "ImplicitParams": ("?",),
    "OverloadedLabels": ("#",),
    "UnboxedTuples": ("#", "|#"),
    "UnboxedSums": ("#", "|#"),
}


@cache
def _token_pattern(ascii_only: bool, magic_hash: bool) -> re.Pattern[str]:
    """It fails at the end of a line. Wide classes are slow to compile, so ASCII does without."""
    word = rf"[^\W\d][\w'{'' if ascii_only else _COMBINING_MARKS}]*{'#*' if magic_hash else ''}"
    return re.compile(rf"[^\S\r\n]*+(?:({word})|([(),;\]`}}])|(?!--++(?!{SYMBOL}))({SYMBOL}+)|(?!--)(\S))")


class Lexer:
    """Collects the tokens of the chunk that starts at `base`, and the names among them.

    `open_ended` is set when a token depends on text far ahead, as an unclosed `{-` does.
    """

    def __init__(self, code: str, dialect: Dialect, comments: list[Comment] | None = None) -> None:
        self.code = code
        self.gaps = Gaps(code, comments)
        self._kinds = dialect.kinds
        self._extensions = extensions = dialect.extensions
        self._match = _token_pattern(code.isascii(), "MagicHash" in extensions).match
        self._spacing_matters = _SPACING_MATTERS.union(
            *(_SPACING_MATTERS_WITH[name] for name in extensions.intersection(_SPACING_MATTERS_WITH))
        )
        self._has_unboxed = "|#" in self._spacing_matters
        self._unclosed_quotations: set[int] = set()
        self.begin(0)

    def begin(self, base: int) -> None:
        self.base = base
        self.tokens: list[Token] = []
        self.names: set[str] = set()
        self.open_braces = 0
        self.open_ended = False

    def line(self, position: int, limit: int) -> int:
        """Reads up to a line break, a line comment or `limit`, and returns where it stopped."""
        code, base, match, kinds = self.code, self.base, self._match, self._kinds
        add, mention = self.tokens.append, self.names.add
        while found := match(code, position, limit):
            group = found.lastindex or _OTHER
            start, position = found.span(group)
            text = intern(found[group])
            left, right = start - base, position - base
            if group == _PUNCTUATION:
                if text == "}":
                    self.open_braces -= 1
                elif text == "(" and self._has_unboxed and self._opens_unboxed(position):
                    text, position, right = "(#", position + 1, right + 1
                add((text, left, right, None))
            elif group == _WORD:
                if text[0].istitle():
                    position = self._capitalised(start, position)
                    continue
                kind = kinds.get(text, "VARID")
                if text in ("case", "cases") and self._follows_lambda(text, position):
                    add((f"\\{text}", self.tokens.pop()[1], right, None))
                    continue
                mention(text)
                add((kind, left, right, Variable(left, right, text, "")))
            elif group == _OTHER:
                position = self._other(text, start)
            elif text in self._spacing_matters:
                position = self._spaced_operator(text, start, position)
            else:
                self._name(kinds.get(text) or _operator_kind(text), start, position, text)
        return position

    def _add(self, kind: str, start: int, end: int, value: object = None) -> int:
        self.tokens.append((kind, start - self.base, end - self.base, value))
        return end

    def _name(self, kind: str, start: int, end: int, name: str, qualifier: str = "") -> int:
        self.names.add(name)
        left, right = start - self.base, end - self.base
        node = Constructor if kind in ("CONID", "CONSYM") else Variable
        self.tokens.append((kind, left, right, node(left, right, name, qualifier)))
        return end

    def _opaque(self, start: int, end: int, reason: str) -> int:
        return self._add("OPAQUE", start, end, UnknownExpression(start - self.base, end - self.base, reason))

    def _unclosed(self, start: int, message: str) -> int:
        self.open_ended = True
        rest = self._find(_REST_OF_LINE, start)
        assert rest is not None
        return self._add(INVALID, start, start + len(rest[0].rstrip()), message)

    def _find(self, pattern: str, position: int) -> re.Match[str] | None:
        return _compiled(pattern).match(self.code, position)

    def _follows_lambda(self, word: str, end: int) -> bool:
        """Before GHC 9.4, `\\cases ->` bound a variable."""
        is_keyword = word == "case" or ("LambdaCase" in self._extensions and not self._find(r" *->", end))
        return is_keyword and bool(self.tokens) and self.tokens[-1][0] == "\\"

    def _opens_unboxed(self, position: int) -> bool:
        return self._find(rf"##\)|#(?!{SYMBOL}*\))", position) is not None

    def _capitalised(self, start: int, end: int) -> int:
        """A constructor, or the module name that qualifies something."""
        code, name_start = self.code, start
        while code.startswith(".", end):
            if code.startswith("--", end + 1):
                found = self._find(f"()()({SYMBOL}+)", end + 1)
            else:
                found = self._match(code, end + 1)
            group = found and found.lastindex
            if not found or group not in (_WORD, _OPERATOR) or found.start(group) != end + 1:
                break
            name = intern(found[group])
            if name[0].istitle() and group == _WORD:
                name_start, end = found.span(group)
                continue
            if name in ("do", "mdo") and "QualifiedDo" in self._extensions:
                return self._add("mdo", start, found.end())
            kind = "VARID" if group == _WORD else _operator_kind(name)
            return self._name(kind, start, found.end(), name, code[start:end])
        qualifier = code[start : max(start, name_start - 1)]
        return self._name("CONID", start, end, intern(code[name_start:end]), qualifier)

    def _spaced_operator(self, text: str, start: int, end: int) -> int:
        """GHC tells `f !x` from `a ! i` and `a!i` by what touches the symbol on each side."""
        code, extensions = self.code, self._extensions
        before, after = code[start - 1] if start > self.base else " ", code[end : end + 1] or " "
        closed = (before.isalnum() or before in ")]}\"'_") and not code.endswith("-}", self.base, start)
        closed = closed or (before == "#" and bool(self.tokens) and self.tokens[-1][0] in ("VARID", "CONID"))
        opens = (after.isalnum() or after in "([{\"'_") and not code.startswith("{-", end)
        prefix, before_variable = opens and not closed, after.islower() or after == "_"
        if text == "@" and (opens or closed):
            return self._add("_TYPE_AT" if prefix else "@", start, end)
        if text in ("#", "|#") and after == ")" and self._has_unboxed and before != "(":
            if text == "|#":
                self._add("|", start, start + 1)
            return self._add("#)", end - 1, end + 1)
        if (
            text == "."
            and (closed or before == "(")
            and before_variable
            and (field := self._match(code, end))
        ):
            return self._name("FIELD" if closed else "FIRST_FIELD", start, field.end(), field[0])
        if prefix:
            if text in ("!", "~"):
                return self._add("_BANG" if text == "!" else "_TILDE", start, end)
            if text in ("$", "$$"):
                return self._add("OPAQUE_PREFIX", start, end, "a Template Haskell splice")
            if text == "-" and after in "0123456789" and self._is_negative_literal(end):
                return self._number(start)
            if text == "-" and "LexicalNegation" in extensions:
                return self._add("OPAQUE_PREFIX", start, end, "a minus that is part of its operand")
            if text == "?" and before_variable:
                return self._add("OPAQUE_PREFIX", start, end, "an implicit parameter")
            if text == "#" and "OverloadedLabels" in extensions and (label := self._find(_LABEL, start)):
                return self._opaque(start, label.end(), "an overloaded label")
        is_plain = text == "-" and "LexicalNegation" in extensions
        return self._name("VARSYM" if is_plain else self._kinds.get(text, "VARSYM"), start, end, text)

    def _is_negative_literal(self, digits: int) -> bool:
        if "NegativeLiterals" in self._extensions:
            return True
        return "MagicHash" in self._extensions and self._find(rf"(?:{_NUMBER})#", digits) is not None

    def _other(self, character: str, start: int) -> int:
        if character == "[":
            return self._bracket(start)
        if character in "0123456789":
            return self._number(start)
        if character == '"':
            multiline = "MultilineStrings" in self._extensions and self.code.startswith('"""', start)
            if found := self._find(_MULTILINE_STRING if multiline else _STRING, start):
                return self._literal(Constant(start, found.end(), "string", found[0]))
            return self._unclosed(start, 'this string has no closing `"`')
        if character == "'":
            return self._tick(start)
        if character != "{":
            return self._add(INVALID, start, start + 1, _unexpected(character))
        if self.code.startswith("{-", start):
            if (end := self.gaps.block_end(start)) is None:
                return self._unclosed(start, "this comment has no closing `-}`")
            return self._add(PRAGMA, start, end) if self._find(LEADING_PRAGMA, start) else end
        self.open_braces += 1
        return self._add("{", start, start + 1)

    def _number(self, start: int) -> int:
        code = self.code
        digits = start + (code[start] == "-")
        if "HexFloatLiterals" in self._extensions and (found := self._find(_HEX_FRACTION, digits)):
            return self._literal(Constant(start, found.end(), "fraction", code[start : found.end()]))
        found = self._find(_NUMBER, digits)
        assert found is not None
        if found["fraction"] and "NumDecimals" in self._extensions:
            return self._opaque(start, found.end(), "a fraction that may stand for an integer")
        return self._literal(
            Constant(
                start, found.end(), "fraction" if found["fraction"] else "integer", code[start : found.end()]
            )
        )

    def _literal(self, constant: Constant) -> int:
        start, end = constant.start, constant.end
        if self.code.startswith("#", end):
            sized = "ExtendedLiterals" in self._extensions and self._find(r"#(?:Int|Word)\d*", end)
            if suffix := sized or ("MagicHash" in self._extensions and self._find("##?", end)):
                end, constant.kind = suffix.end(), "unboxed"
                constant.text = self.code[start:end]
        constant.start, constant.end = start - self.base, end - self.base
        return self._add("CONSTANT", start, end, constant)

    def _tick(self, start: int) -> int:
        if found := self._find(_CHARACTER, start):
            return self._literal(Constant(start, found.end(), "character", found[0]))
        if self._find(r"'(?:`|(?:[A-Z][\w']*\.)*:)", start) and self.tokens:
            return start + 1  # a promoted operator, which makes its type unknown in any case
        if found := self._find(r"''?(?= *[\w(\[])", start):
            return self._add("OPAQUE_PREFIX", start, found.end(), "a quoted name")
        return self._add(INVALID, start, start + 1, "a character literal is one character between two `'`")

    def _bracket(self, start: int) -> int:
        if "TemplateHaskellQuotes" in self._extensions and self._find(_QUOTE_OPENER, start):
            reason, end = "a Template Haskell quotation", self._quotation_end(start)
        elif "QuasiQuotes" in self._extensions and (opener := self._find(_QUASI_QUOTE_OPENER, start)):
            closable = self._last_quote_closer >= opener.end()
            reason, end = "a quasi-quotation", self.code.find("|]", opener.end()) + 2 if closable else None
        else:
            return self._add("[", start, start + 1)
        if end is None:
            return self._unclosed(start, "this quotation has no closing `|]`")
        self.names.update(_compiled(_OVERLAP).findall(self.code, start, end))
        return self._opaque(start, end, reason)

    @cached_property
    def _last_quote_closer(self) -> int:
        return self.code.rfind("|]")

    def _quotation_end(self, start: int) -> int | None:
        if start in self._unclosed_quotations:
            return None
        openers = []
        for part in _compiled(_QUOTE_PART).finditer(self.code, start):
            if part.lastgroup == "open":
                openers.append(part.start())
            elif part.lastgroup == "close":
                del openers[-1:]
                if not openers:
                    return part.end()
        self._unclosed_quotations.update(openers)
        return None


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)


def _unexpected(character: str) -> str:
    code = f"U+{ord(character):04X}"
    if character in "‘’“”":
        return f"`{character}` ({code}) is a typographic quotation mark: write `\"` or `'`"
    return (
        f"unexpected character `{character}` ({code})"
        if character.isprintable()
        else f"unexpected character {code}"
    )


def _operator_kind(symbol: str) -> str:
    return "CONSYM" if symbol[0] == ":" else "VARSYM"
