"""The components of a package.yaml, and the packages of a stack.yaml."""

from __future__ import annotations

from typing import Any

import yaml

from strictlens.server.packages.components import Component

_SINGLE_SECTIONS: tuple[str, ...] = ("library", "executable")
_NAMED_SECTIONS = ("internal-libraries", "executables", "tests", "benchmarks")


class _Loader(yaml.SafeLoader):
    """Reads an `!include` as nothing."""


_Loader.add_constructor("!include", lambda _loader, _node: None)


def components(text: str) -> list[Component]:
    """Raises ValueError if the text is not YAML."""
    package = _load(text)
    sections = [(kind, package[kind]) for kind in _SINGLE_SECTIONS if kind in package]
    sections += [
        (kind, section) for kind in _NAMED_SECTIONS for section in _table(package.get(kind)).values()
    ]
    found = []
    for kind, section in sections:
        component = Component(is_library="librar" in kind)
        if kind == "library" and isinstance(package.get("name"), str):
            component.provides = package["name"]
        _add(component, package, conditional=False)
        _add(component, section, conditional=False)
        found.append(component)
    return found


def project_members(text: str) -> list[str]:
    """The folders of the packages of a stack.yaml."""
    folders = _load(text).get("packages")
    return [folder for folder in folders if isinstance(folder, str)] if isinstance(folders, list) else []


def _load(text: str) -> dict[str, Any]:
    try:
        return _table(yaml.load(text, _Loader))
    except yaml.YAMLError as error:
        raise ValueError(str(error)) from error


def _add(component: Component, section: object, conditional: bool) -> None:
    for field, value in _table(section).items():
        items = value if isinstance(value, list) else [value]
        if field in ("when", "then", "else"):
            for branch in items:
                _add(component, branch, conditional=True)
        else:
            words = [item for item in items if isinstance(item, str)]
            component.add(field, " ".join(words).split() if field == "ghc-options" else words, conditional)


def _table(value: object) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}
