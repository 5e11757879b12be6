"""The components of a .cabal file and the packages of a cabal.project, in the usual layout by indentation."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from strictlens.server.packages.components import Component

_KINDS = ("library", "foreign-library", "executable", "test-suite", "benchmark")
_FIELD = re.compile(r"([\w-]+)\s*:(.*)")
_WORD = re.compile(r'"([^"]*)"|([^\s,{}]+)')


class _Field(NamedTuple):
    name: str
    words: list[str]
    conditional: bool


def components(text: str) -> list[Component]:
    commons: dict[str, list[_Field]] = {}
    found = []
    lines = _lines(text)
    package = next(iter(_top_level(lines, "name")), None)
    for header, body in _blocks(lines):
        kind, *name = _words(header) or [""]
        fields = _imported(_fields(body, conditional=False), commons)
        if kind.lower() == "common" and name:
            commons[name[0]] = fields
        elif kind.lower() in _KINDS:
            component = Component(is_library=kind.lower() == "library")
            component.provides = package if component.is_library and not name else None
            for field in fields:
                component.add(*field)
            found.append(component)
    return found


def project_members(text: str) -> list[str]:
    """The patterns by which a cabal.project names its packages."""
    return _top_level(_lines(text), "packages", "optional-packages")


def _top_level(lines: list[str], *names: str) -> list[str]:
    fields = _fields(lines, conditional=False)
    return [word for field in fields if field.name in names and not field.conditional for word in field.words]


def _lines(text: str) -> list[str]:
    lines = (re.sub(r"(^|\s)--(\s.*|$)|^\s*--.*", "", line).expandtabs() for line in text.splitlines())
    return [line for line in lines if line.strip(" {}")]


def _blocks(lines: list[str]) -> list[tuple[str, list[str]]]:
    """Each line, with the more deeply indented lines that follow it."""
    blocks: list[tuple[str, list[str]]] = []
    margin = 0
    for line in lines:
        indent = len(line) - len(line.lstrip())
        if blocks and indent > margin:
            blocks[-1][1].append(line)
        else:
            blocks.append((line.strip(), []))
            margin = indent
    return blocks


def _fields(lines: list[str], conditional: bool) -> Iterator[_Field]:
    for header, body in _blocks(lines):
        if field := _FIELD.match(header):
            yield _Field(field[1].lower(), _words(" ".join([field[2], *body])), conditional)
        else:
            yield from _fields(body, conditional=True)


def _imported(fields: Iterator[_Field], commons: dict[str, list[_Field]]) -> list[_Field]:
    """Puts the fields of common stanzas in place of each `import`."""
    result = []
    for field in fields:
        if field.name != "import":
            result.append(field)
            continue
        for name in field.words:
            result += [
                common._replace(conditional=common.conditional or field.conditional)
                for common in commons.get(name, [])
            ]
    return result


def _words(text: str) -> list[str]:
    return [quoted or bare for quoted, bare in _WORD.findall(text)]
