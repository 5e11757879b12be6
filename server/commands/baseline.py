"""A file of the findings that a team has accepted, so that only new ones fail."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from strictlens.analysis.facts import Diagnostic
from strictlens.analysis.facts.codes import SEVERITIES, Severities
from strictlens.analysis.facts.lines import Lines
from strictlens.server import files
from strictlens.server.files import FileError

VERSION = 1
_MAX_EXCERPT = 120


class Finding(NamedTuple):
    """With no line number and no message, since both change while the finding stays."""

    function: str
    code: str
    # The marked text and the line that it starts on, each with its spaces evened out.
    marked: str
    line: str
    severity: str


class Sifted(NamedTuple):
    """One file's findings, held against the baseline. The counts leave out mere notes."""

    new: tuple[Finding, ...] = ()
    known: int = 0
    # In the baseline, but no longer found.
    gone: int = 0


class Baseline:
    def __init__(self, path: str) -> None:
        self.path = path
        # By path from the baseline's folder, with `/` on every system.
        self._findings: dict[str, list[Finding]] = {}
        self._folder = os.path.realpath(os.path.dirname(path))

    def read(self) -> None:
        """Raises FileError."""
        self._take(files.read(self.path).text)

    def read_to_replace(self) -> None:
        """Raises FileError rather than let a file of another kind, or of a later version, be overwritten."""
        if not os.path.isdir(self._folder):
            raise FileError("no such folder")
        if not os.path.exists(self.path):
            return
        if not os.path.isfile(self.path):
            raise FileError("not a regular file")
        text = files.read(self.path).text
        try:
            self._take(text)
        except FileError as error:
            # One that a merge has damaged is written anew.
            if text.strip() and f'"version": {VERSION}, "findings": [' not in text:
                raise FileError(f"not overwritten: {error}") from error

    def known(self, path: str) -> tuple[Finding, ...]:
        return tuple(self._findings.get(self._name(path), ()))

    def write(self, checked: Iterable[tuple[str, Sequence[Finding]]]) -> int:
        """Keeps what it had of files that still exist and were not checked. Gives the count of findings."""
        kept = {
            name: findings
            for name, findings in self._findings.items()
            if os.path.exists(os.path.join(self._folder, name))
        }
        kept |= {self._name(path): list(findings) for path, findings in checked}
        rows = [
            json.dumps({"path": name, **one._asdict()}) for name in sorted(kept) for one in sorted(kept[name])
        ]
        text = f'{{"version": {VERSION}, "findings": [\n' + ",\n".join(rows) + "\n" * bool(rows) + "]}\n"
        files.replace(self.path, text.encode())
        return len(rows)

    def _name(self, path: str) -> str:
        if path == "-":
            return path
        folder, name = os.path.split(path)
        located = os.path.join(os.path.realpath(folder), name)
        same_drive = os.path.splitdrive(located)[0] == os.path.splitdrive(self._folder)[0]
        return (os.path.relpath(located, self._folder) if same_drive else located).replace(os.sep, "/")

    def _take(self, text: str) -> None:
        findings: dict[str, list[Finding]] = {}
        for number, row in enumerate(_rows(text), 1):
            for key in ("path", *Finding._fields):
                if not isinstance(row, dict) or not isinstance(row.get(key), str):
                    raise FileError(f"not a baseline: finding {number} has no text for `{key}`")
            if row["severity"] not in SEVERITIES:
                raise FileError(f"not a baseline: finding {number} has the severity {row['severity']!r:.40}")
            findings.setdefault(row["path"], []).append(Finding(*map(row.get, Finding._fields)))
        self._findings = findings


def sift(
    known: Sequence[Finding], text: str, diagnostics: Sequence[Diagnostic], severities: Severities
) -> tuple[list[Diagnostic], Sifted]:
    """The diagnostics that are new. Each known finding excuses one, and first one on a line like its own."""
    lines = Lines(text)
    present = [_finding(lines, one) for one in diagnostics]
    new = dict(enumerate(present))
    unused = list(known)
    likenesses: list[Callable[[Finding], tuple[str, ...]]] = [lambda one: one[:4], lambda one: one[:3]]
    for likeness in likenesses:
        alike: dict[tuple[str, ...], list[Finding]] = {}
        for old in unused:
            alike.setdefault(likeness(old), []).append(old)
        for index, found in list(new.items()):
            candidates = alike.get(likeness(found), [])
            if match := next((old for old in candidates if _excuses(old, found, severities)), None):
                candidates.remove(match)
                del new[index]
        unused = [old for candidates in alike.values() for old in candidates]
    sifted = Sifted(tuple(new.values()), _faults(present) - _faults(new.values()), _faults(unused))
    return [diagnostics[index] for index in new], sifted


def _faults(findings: Iterable[Finding]) -> int:
    """Notes on what was left out come and go with the dependencies that are present."""
    return sum(one.severity != "information" for one in findings)


def _excuses(old: Finding, found: Finding, severities: Severities) -> bool:
    """A hint that an edit has made a warning is new. One that the settings have raised is not."""
    levels: Sequence[str] = SEVERITIES
    return found.code in severities or levels.index(old.severity) <= levels.index(found.severity)


def _finding(lines: Lines, diagnostic: Diagnostic) -> Finding:
    number, column = lines.locate(diagnostic.span.start)
    line = lines.text(number)
    marked = line[column - 1 : column - 1 + diagnostic.span.end - diagnostic.span.start]
    return Finding(
        diagnostic.function or "", diagnostic.code, _even(marked), _even(line), diagnostic.severity
    )


def _even(text: str) -> str:
    return " ".join(text.split(maxsplit=_MAX_EXCERPT))[:_MAX_EXCERPT]


def _rows(text: str) -> list[Any]:
    try:
        whole = json.loads(text)
    except json.JSONDecodeError as error:
        cause = f"line {error.lineno} is not JSON ({error.msg.lower()})" if text.strip() else "it is empty"
        raise FileError(f"not a baseline: {cause}") from error
    except (ValueError, RecursionError) as error:
        raise FileError("not a baseline: it is nested too deeply, or holds a vast number") from error
    if not isinstance(whole, dict) or type(whole.get("version")) is not int:
        raise FileError("not a baseline: it has no `version` that is a whole number")
    if whole["version"] != VERSION:
        raise FileError(f"a baseline of version {whole['version']}, and this strictlens reads only {VERSION}")
    if not isinstance(rows := whole.get("findings"), list):
        raise FileError("not a baseline: it has no list of `findings`")
    return rows
