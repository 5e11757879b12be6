"""One set of settings for the editors and for a project's `strictlens.toml`."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from strictlens.analysis.facts import Argument, Claim, RunClaim
from strictlens.analysis.facts.codes import CODES, SEVERITIES, Severities
from strictlens.server import files
from strictlens.server.packages import pins
from strictlens.server.packages.pins import Pins

FILE_NAME = "strictlens.toml"


class Hints(NamedTuple):
    proved: bool = True
    conditional: bool = True
    lists: bool = True
    fields: bool = True
    run: bool = True
    obvious: bool = False
    unused: bool = True
    lens: bool = True

    def shown(self, argument: Argument) -> Argument:
        """The argument with only those claims whose hints are on."""
        proved, conditional = self._both(argument)
        run = argument.when_run if self.run else None
        return argument._replace(
            proved=proved if self.proved else Claim(),
            conditional=conditional,
            when_run=RunClaim(*self._both(run), run.assumes) if run else None,
            shape=argument.shape if self.lists else None,
        )

    def _both(self, claims: Argument | RunClaim) -> tuple[Claim, Claim | None]:
        proved = self._detail(claims.proved)
        conditional = self._detail(claims.conditional) if claims.conditional and self.conditional else None
        return proved, None if conditional == proved else conditional

    def _detail(self, claim: Claim) -> Claim:
        depth = "whnf" if claim.depth and not self.lists else claim.depth
        return Claim(depth, claim.fields if self.fields else ())


class Budget(NamedTuple):
    """Steps; None leaves the choice to the analysis."""

    demand: int | None = None
    whole: int | None = None


class Exclusion(NamedTuple):
    folder: str
    patterns: tuple[str, ...]

    def covers(self, path: str) -> bool:
        prefix = os.path.join(self.folder, "")
        if not path.startswith(prefix):
            return False
        return _matcher(self.patterns)(path.removeprefix(prefix))


class Settings(NamedTuple):
    hints: Hints = Hints()
    # Only the codes that the user has set.
    severity: Severities = {}
    budget: Budget = Budget()
    exclude: tuple[Exclusion, ...] = ()
    build: Pins = Pins()
    cache: bool = True

    def excludes(self, path: str, is_folder: bool = False) -> bool:
        slash = os.sep if is_folder else ""
        return any(exclusion.covers(_located(path) + slash) for exclusion in self.exclude)


class Loaded(NamedTuple):
    settings: Settings
    # One message for each value that was ignored.
    complaints: list[str]


DEFAULTS = Settings()


def layered(base: Settings, values: object, origin: str, folder: str | None) -> Loaded:
    """`base`, overridden by a parsed TOML or JSON table whose paths are relative to `folder`."""
    tables: dict[str, dict[str, Any]] = {"hints": {}, "severity": {}, "budget": {}, "build": {}}
    exclude, cache = base.exclude, base.cache
    complaints = []
    for key, value in _entries(values):
        if complaint := _complaint(key, value):
            complaints.append(f"{origin}: {complaint}")
        elif key == "exclude":
            exclude += (Exclusion(os.path.realpath(folder or os.sep), tuple(value)),)
        elif key == "cache":
            cache = value
        elif value != "default":
            table, _, name = key.partition(".")
            tables[table][name] = value
    build = base.build.overridden(tables["build"], folder)
    # Dependencies get no diagnostics. A folder that holds the project itself holds more than those.
    vendored = (os.path.realpath(one) for one in build.sources if folder and one not in base.build.sources)
    inside = list(files.ancestors(os.path.realpath(folder or os.sep)))
    exclude += tuple(Exclusion(one, ("*",)) for one in vendored if one not in inside)
    settings = Settings(
        base.hints._replace(**tables["hints"]),
        {**base.severity, **tables["severity"]},
        base.budget._replace(**tables["budget"]),
        exclude,
        build,
        cache,
    )
    return Loaded(settings, complaints)


def for_folder(folder: str, base: Settings = DEFAULTS) -> Loaded:
    """`base`, overridden by the nearest `strictlens.toml` in or above the folder. Nothing is cached."""
    for ancestor in files.ancestors(os.path.realpath(folder)):
        path = os.path.join(ancestor, FILE_NAME)
        if os.path.isfile(path):
            import tomllib

            try:
                return layered(base, tomllib.loads(files.read(path).text), path, ancestor)
            except (files.FileError, ValueError, RecursionError) as error:
                return Loaded(base, [f"{path}: {error}; the file is ignored"])
    return Loaded(base, [])


class _Rule(NamedTuple):
    expected: str
    accepts: Callable[[object], bool]


def _are_patterns(value: object) -> bool:
    if not isinstance(value, list) or not all(isinstance(pattern, str) for pattern in value):
        return False
    try:
        _matcher(tuple(value))
    except ValueError:
        return False
    return True


_LEVELS = (*SEVERITIES, "off", "default")
_SWITCH = _Rule("true or false", lambda value: isinstance(value, bool))
_LEVEL = _Rule("one of " + ", ".join(f'"{level}"' for level in _LEVELS), lambda value: value in _LEVELS)
_STEPS = _Rule("a whole number of steps, 1 or more", lambda value: type(value) is int and value > 0)
_RULES = {
    **{f"hints.{name}": _SWITCH for name in Hints._fields},
    **{f"severity.{code}": _LEVEL for code in CODES},
    **{f"budget.{name}": _STEPS for name in Budget._fields},
    "cache": _SWITCH,
    "exclude": _Rule("a list of patterns as in .gitignore", _are_patterns),
    **{f"build.{name}": _Rule(*rule) for name, rule in pins.RULES.items()},
}
KEYS = tuple(_RULES)


def _entries(value: object, key: str = "") -> Iterator[tuple[str, Any]]:
    """Each value that is set, under its dotted key. Lua cannot tell an empty table from an empty list."""
    if value is None or value == []:
        return
    if isinstance(value, Mapping) and key not in _RULES:
        for name, inner in value.items():
            yield from _entries(inner, f"{key}.{name}" if key else str(name))
    else:
        yield key, value


def _complaint(key: str, value: object) -> str | None:
    if key in _RULES:
        if _RULES[key].accepts(value):
            return None
        return f"`{key}` must be {_RULES[key].expected}, not {value!r:.60}; it is ignored"
    if key in ("", *Settings._fields):
        return f"`{key or 'strictlens'}` must be a table, not {value!r:.60}; it is ignored"
    import difflib

    guess = difflib.get_close_matches(key, KEYS, 1)
    return f"unknown setting `{key:.60}` is ignored" + (f"; did you mean `{guess[0]}`?" if guess else "")


def _located(path: str) -> str:
    """A link is excluded by its own name, not by its target's."""
    folder, name = os.path.split(os.path.abspath(path))
    return os.path.join(os.path.realpath(folder), name)


@lru_cache(maxsize=32)
def _matcher(patterns: tuple[str, ...]) -> Callable[[str], bool]:
    from pathspec import GitIgnoreSpec

    return GitIgnoreSpec.from_lines(patterns).match_file
