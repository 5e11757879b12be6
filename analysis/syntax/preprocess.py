"""Literate prose and lines for other tools are overwritten with spaces, so every offset stays put."""

import re

BYTE_ORDER_MARK = "\ufeff"
# Stands where an `#include` names a header that we have not got.
UNREAD_HEADER = "{-an unread header-}"

# These patterns are compiled on first use, because most files need none of them.
_LINE = r"[^\r\n]+"
DIRECTIVE = r"#(?<![^\r\n\ufeff]#)(?:!.*?(?=[\r\n]|\Z)|[ \t]*(\w*)((?:\\\r?\n|[^\r\n])*))"
OPENERS = ("if", "ifdef", "ifndef")
_SURELY_CPP = (*OPENERS, "define", "include")
_DIRECTIVES = (*_SURELY_CPP, "elif", "else", "endif", "undef", "error", "warning")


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
        for_cpp = line[0] == "#" and line[1:].lstrip().startswith(_DIRECTIVES)
        return line if for_cpp else " " * len(line)

    mark = BYTE_ORDER_MARK if text.startswith(BYTE_ORDER_MARK) else ""
    return mark + re.sub(_LINE, keep_code, text[len(mark) :])


def is_directive(line: re.Match[str], cpp: bool) -> bool:
    """GHC passes over `#!` and line markers even without CPP."""
    word = line[1]
    ignored_by_ghc = word is None or word in ("line", "pragma") or (word.isdigit() and '"' in line[2])
    return ignored_by_ghc or (cpp and word in _DIRECTIVES)


def strip_directives(code: str) -> tuple[str, bool]:
    """Also says whether they need CPP. Its flag may have come from a build file that we have not seen."""
    found = list(re.finditer(DIRECTIVE, code)) if "#" in code else []
    cpp = any(line[1] in _SURELY_CPP for line in found)
    parts, position = [], 0
    for line in found:
        if is_directive(line, cpp):
            parts += [code[position : line.start()], blank(line[0])]
            position = line.end()
    return "".join([*parts, code[position:]]) if parts else code, cpp


def blank(text: str) -> str:
    if "\r" in text:
        return re.sub(_LINE, lambda line: " " * len(line[0]), text)
    return "\n".join([" " * len(line) for line in text.split("\n")])
