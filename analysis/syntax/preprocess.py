"""Literate prose and CPP directives are overwritten with spaces, so every offset stays put."""

import re
from bisect import bisect_left
from typing import Literal, NamedTuple

BYTE_ORDER_MARK = "\ufeff"

# How a span depends on CPP: it has a directive inside it, or lies under a conditional.
Conditional = Literal["in part", "wholly", None]

# These patterns are compiled on first use, because most files need none of them.
_LINE = r"[^\r\n]+"
_DIRECTIVE = r"#(?<![^\r\n\ufeff]#)(?:!.*?(?=[\r\n]|\Z)|[ \t]*(\w*)((?:\\\r?\n|[^\r\n])*))"
# To CPP a quotation mark of either kind hides what follows it, up to the end of the line at most.
_QUOTED_OR_COMMENT = r"""(?s)"(?:[^"\\\r\n]|\\.)*+"?|'(?:[^'\\\r\n]|\\.)*+'?|(/\*.*?(?:\*/|\Z))"""
_OPENERS = ("if", "ifdef", "ifndef")
_CONDITIONALS = (*_OPENERS, "elif", "else", "endif")
_SURELY_CPP = (*_OPENERS, "define", "include")
_DIRECTIVES = (*_CONDITIONALS, "define", "include", "undef", "error", "warning")
_PREDEFINED = ("__FILE__", "__LINE__", "__DATE__", "__TIME__", "__GLASGOW_HASKELL__")


class Directive(NamedTuple):
    """A conditional or an `#include`; `depth` counts the conditionals open after it."""

    offset: int
    word: str
    depth: int


class Preprocessed(NamedTuple):
    code: str
    directives: list[Directive]
    macros: frozenset[str]
    uses_cpp: bool

    def conditional(self, start: int, end: int) -> Conditional:
        before = bisect_left(self.directives, (start,))
        if before < len(self.directives) and self.directives[before].offset < end:
            return "in part"
        return "wholly" if before and self.directives[before - 1].depth else None


def unlit(text: str) -> str:
    """Keeps the code of a literate file: after a `>`, or inside a `code` environment."""
    in_code = False

    def keep_code(match: re.Match[str]) -> str:
        nonlocal in_code
        line = match[0]
        if in_code:
            in_code = not line.startswith("\\end{code}")
            return line if in_code else " " * len(line)
        if line[0] == ">":
            return " " + line[1:]
        in_code = line.strip() == "\\begin{code}"
        is_directive = line[0] == "#" and line[1:].lstrip().startswith(_DIRECTIVES)
        return line if is_directive else " " * len(line)

    mark = BYTE_ORDER_MARK if text.startswith(BYTE_ORDER_MARK) else ""
    return mark + re.sub(_LINE, keep_code, text[len(mark) :])


def strip_c_comments(code: str) -> str:
    if "/*" not in code:
        return code
    return re.sub(
        _QUOTED_OR_COMMENT, lambda part: _blank(part) if part[1] and part[1][-2:] == "*/" else part[0], code
    )


def strip_directives(code: str, cpp: bool) -> Preprocessed:
    """Also strips `#!` and line markers, which GHC passes over even without CPP."""
    found = list(re.finditer(_DIRECTIVE, code)) if "#" in code else []
    # The flag may have come from a build file that we have not seen.
    cpp = cpp or any(match[1] in _SURELY_CPP for match in found)
    directives: list[Directive] = []
    macros = set(_PREDEFINED if cpp else ())
    parts, position, depth = [], 0, 0
    for match in found:
        word = match[1]
        ignored_by_ghc = word is None or word in ("line", "pragma") or (word.isdigit() and '"' in match[2])
        if not (ignored_by_ghc or (cpp and word in _DIRECTIVES)):
            continue
        parts += [code[position : match.start()], _blank(match)]
        position = match.end()
        if word == "define":
            macros.update(re.findall(r"^\s*(\w+)", match[2]))
        elif word == "include" or word in _CONDITIONALS:
            depth = max(0, depth + (word in _OPENERS) - (word == "endif"))
            directives.append(Directive(match.start(), word, depth))
    if parts:
        code = "".join([*parts, code[position:]])
    return Preprocessed(code, directives, frozenset(macros), cpp)


def _blank(match: re.Match[str]) -> str:
    return re.sub(_LINE, lambda line: " " * len(line[0]), match[0])
