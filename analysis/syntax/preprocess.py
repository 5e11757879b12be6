"""Literate prose and CPP directives are overwritten with spaces, so every offset stays put."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

BYTE_ORDER_MARK = "\ufeff"

# How a span depends on CPP: it has a directive inside it, or lies under a conditional.
Conditional = Literal["in part", "wholly", None]

# These patterns are compiled on first use, because most files need none of them.
_LINE = r"[^\r\n]+"
_DIRECTIVE = r"#(?<![^\r\n\ufeff]#)(?:!.*?(?=[\r\n]|\Z)|[ \t]*(\w*)((?:\\\r?\n|[^\r\n])*))"
# To CPP a quotation mark of either kind hides what follows it, up to the end of the line at most.
_QUOTED_OR_COMMENT = r"""(?s)"(?:[^"\\\r\n]|\\.)*+"?|'(?:[^'\\\r\n]|\\.)*+'?|(/\*.*?(?:\*/|\Z))"""
_DEFINITION = r"(?s)\s*(\w+)(\([^)]*\))?(.*)"
_EQUATION_HEAD = r"(?:^|;)[\s\\]*([a-z_][\w']*)[^;=]*="
# How the macros of a header are spelled: `WORD_SIZE`, `_LE_`, or `UNBOX(`.
_LIKE_A_MACRO = r"\b(?=[A-Z\d_]*[A-Z]{2})(?:[A-Z\d]*_[A-Z\d_]*\b|[A-Z\d]+(?=\((?!\)|\.\.)))"
OPENERS = ("if", "ifdef", "ifndef")
_CONDITIONALS = (*OPENERS, "elif", "else", "endif")
_SURELY_CPP = (*OPENERS, "define", "include")
_DIRECTIVES = (*_CONDITIONALS, "define", "include", "undef", "error", "warning")
_PREDEFINED = ("__FILE__", "__LINE__", "__DATE__", "__TIME__", "__GLASGOW_HASKELL__")


class Directive(NamedTuple):
    """A conditional or an `#include`; `depth` counts the conditionals open after it."""

    offset: int
    word: str
    depth: int


class Macro(NamedTuple):
    """`defines` are the functions for which its body has equations."""

    name: str
    defines: tuple[str, ...]


class Preprocessed(NamedTuple):
    code: str
    directives: list[Directive]
    macros: dict[str, Macro]
    uses_cpp: bool
    includes: bool

    def macros_in(self, text: str, names: set[str]) -> tuple[Macro, ...]:
        """Headers are not read, so after an `#include` whatever is spelled like a macro counts as one."""
        if not self.uses_cpp:
            return ()
        words = spelled_words(names)
        likely = words.intersection(re.findall(_LIKE_A_MACRO, text) if self.includes else ())
        found = sorted(likely | words.intersection(self.macros))
        return tuple(self.macros.get(name) or Macro(name, ()) for name in found)

    def conditional(self, start: int, end: int) -> Conditional:
        before = bisect_left(self.directives, (start,))
        if before < len(self.directives) and self.directives[before].offset < end:
            return "in part"
        return "wholly" if before and self.directives[before - 1].depth else None

    def doubted(self, start: int, end: int) -> Iterator[tuple[int, int]]:
        """The parts of a span that are under a conditional, counted from its start."""
        first, last = (bisect_left(self.directives, (edge,)) for edge in (start, end))
        since = start if first and self.directives[first - 1].depth else None
        for offset, word, depth in self.directives[first:last]:
            if word == "include":
                yield 0, end - start
            elif depth and since is None:
                since = offset
            elif not depth and since is not None:
                yield since - start, offset - start
                since = None
        if since is not None:
            yield since - start, end - start


def spelled_words(names: Iterable[str]) -> set[str]:
    """To CPP, a prime or a hash ends a word."""
    return set(re.findall(r"\w+", " ".join(names)))


def strip_stray_returns(text: str) -> str:
    """To GHC a carriage return is a space. It ends a line here only in a file without line feeds."""
    if "\r" in text and "\n" in text:
        return re.sub(r"\r(?!\n)", " ", text)
    return text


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
    macros = {name: Macro(name, ()) for name in _PREDEFINED if cpp}
    parts, position, depth = [], 0, 0
    for match in found:
        word = match[1]
        ignored_by_ghc = word is None or word in ("line", "pragma") or (word.isdigit() and '"' in match[2])
        if not (ignored_by_ghc or (cpp and word in _DIRECTIVES)):
            continue
        parts += [code[position : match.start()], _blank(match)]
        position = match.end()
        if word == "define" and (definition := re.match(_DEFINITION, match[2])):
            name, parameters, body = definition.groups("")
            heads = set(re.findall(_EQUATION_HEAD, body)).difference(re.findall(r"\w+", parameters))
            macros[name] = Macro(
                name, tuple(sorted(heads.union(macros[name].defines if name in macros else ())))
            )
        elif word == "include" or word in _CONDITIONALS:
            depth = max(0, depth + (word in OPENERS) - (word == "endif"))
            directives.append(Directive(match.start(), word, depth))
    if parts:
        code = "".join([*parts, code[position:]])
    return Preprocessed(code, directives, macros, cpp, any(one.word == "include" for one in directives))


def _blank(match: re.Match[str]) -> str:
    return re.sub(_LINE, lambda line: " " * len(line[0]), match[0])
