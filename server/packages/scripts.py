"""The header in which a cabal or Stack script describes itself, as the sections of a .cabal file."""

from __future__ import annotations

import re
import shlex

from strictlens.server.packages import fields, models
from strictlens.server.packages.fields import Field, Item, Section

# A block's first line, as a pattern of a line in a literate file too.
_CABAL = r"(?m)^(?:> ?)?\{{- {}:[ \t]*\r?\n((?s:.*?))^(?:> ?)?-\}}"
_STACK = re.compile(r"(?:#![^\n]*\n)*\s*(?:> ?)?(?:-- *stack\b([^\r\n]*)|\{-\s*stack\b((?s:.*?))-\})")
_SHEBANGS = re.compile(r"(?:#![^\r\n]*[\r\n]*)+")
_LANGUAGE = re.compile(r"[\s=\"'](-X|-cpp|-D|-F\b)|(?i:extensions|language)\s*:")


def header(text: str) -> str | None:
    """All of the text that `sections` needs. None unless it is a script."""
    pieces = []
    if "{- cabal:" in text and (block := re.search(_CABAL.format("cabal"), text)):
        project = re.search(_CABAL.format("project"), text)
        pieces = [block[0], project[0] if project else ""]
    elif stack := _STACK.match(text):
        # A comment that merely begins with the word is no header.
        if text.startswith("#!") or re.search(r"\s(script|runghc|runhaskell|ghci?|exec|--\w)", stack[0][3:]):
            pieces = [stack[0]]
    elif (shebangs := _SHEBANGS.match(text)) and alters_language(shebangs[0]):
        pieces = [shebangs[0]]
    return "\n".join(pieces) or None


def alters_language(script: str) -> bool:
    return bool(_LANGUAGE.search(script))


def sections(script: str) -> list[Item]:
    """Raises ValueError."""
    if block := re.search(_CABAL.format("cabal"), script):
        body = _block(block[1])
        if project := re.search(_CABAL.format("project"), script):
            body += _options_in(_block(project[1]))
    elif stack := _STACK.match(script):
        body = _command_line(stack[1] or stack[2] or "")
    else:
        body = [Field("ghc-options", re.sub("[\"']|--ghc-arg=", " ", script))]
    return [Section("executable", "script", body)]


def _block(text: str) -> list[Item]:
    return fields.parse(re.sub(r"(?m)^>", " ", text))


def _options_in(items: list[Item]) -> list[Item]:
    found: list[Item] = []
    for item in items:
        if isinstance(item, Field):
            found += [item] * (item.name == "ghc-options")
        elif fields.is_conditional(item):
            found.append(item._replace(body=_options_in(item.body)))
        elif item.argument in ("", "*", "fake-package"):
            found += _options_in(item.body)
    return found


def _command_line(text: str) -> list[Item]:
    """Stack passes on what follows `--ghc-options`, and `runghc` what follows `--`."""
    words = [
        part
        for word in shlex.split(text)
        for part in (word.split("=", 1) if word.startswith("--") else [word])
    ]
    # Stack also finds the packages that the imports need.
    found: list[Item] = [Field("build-depends", ", ".join(sorted(models.packages())))]
    for previous, word in zip(["", *words], words, strict=False):
        if previous == "--package":
            found += [
                Field("build-depends", re.sub(r"-([0-9.]+)$", r" == \1", one)) for one in fields.words(word)
            ]
        elif previous in ("--ghc-options", "--ghc-arg") or re.match(r"-(?!-)", word):
            found.append(Field("ghc-options", word))
    return found
