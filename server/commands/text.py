"""What `check` prints for a person."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby

from strictlens.analysis.facts import Diagnostic, Function, Severity, Span
from strictlens.analysis.facts.codes import SEVERITIES
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.wording import counted, listed
from strictlens.server.commands.claims import Table
from strictlens.server.commands.terminal import Style, width

_LOOKS = {"error": "red", "warning": "yellow", "information": "blue", "hint": "blue"}
_NOUNS = {"error": "error", "warning": "warning", "information": "note", "hint": "hint"}
# In characters.
_MAX_BEFORE = 80
_MAX_EXCERPT = 120
_MIN_PROSE = 30


class Page:
    """The output for one file."""

    def __init__(self, path: str, lines: Lines, style: Style, verbose: bool = False) -> None:
        """Only a `verbose` page says why a function is not understood in full."""
        self._verbose = verbose
        self._path = path
        self._lines = lines
        self._style = style

    def functions(self, functions: Sequence[Function]) -> str:
        rows = Table(self._lines, self._style, self._verbose).rows(functions)
        return _paragraph([self._style.paint("bold", self._path), *rows]) if rows else ""

    def diagnostics(self, diagnostics: Sequence[Diagnostic]) -> str:
        paragraphs: list[list[str]] = []
        # Code that is merely left out is not at fault, and there may be much of it.
        for brief, run in groupby(diagnostics, lambda one: one.severity == "information"):
            group = list(run)
            paragraphs += [list(map(self._in_one_line, group))] if brief else map(self._in_full, group)
        return "".join(map(_paragraph, paragraphs))

    def _heading(self, diagnostic: Diagnostic) -> str:
        """As GHC writes it, which editors can jump from."""
        paint, severity = self._style.paint, diagnostic.severity
        line, column = self._lines.locate(diagnostic.span.start)
        place = paint("bold", f"{self._path}:{line}:{column}:")
        code = paint("dim", f"[{diagnostic.code}]")
        return f"{place} {paint(_LOOKS[severity], f'{_NOUNS[severity]}:')} {code}"

    def _in_one_line(self, diagnostic: Diagnostic) -> str:
        message = diagnostic.message.removeprefix("left out: ").replace("\n", " ")
        return f"{self._heading(diagnostic)} {self._style.plain(message)}"

    def _in_full(self, diagnostic: Diagnostic) -> list[str]:
        rows = [self._heading(diagnostic)]
        rows += ["    " + row for line in diagnostic.message.split("\n") for row in self._wrapped(line, 4)]
        shown, underline = self.excerpt(diagnostic.span, _LOOKS[diagnostic.severity], "^")
        rows += [shown, underline]
        for note in diagnostic.notes:
            source, *remark = self.excerpt(note.span, "cyan", "-", note.message)
            rows += remark if source == shown else [source, *remark]
            shown = source
        label = self._style.paint("green", "fix:")
        return rows + [f"    {label} {self._style.plain(fix.title)}" for fix in diagnostic.fixes]

    def excerpt(self, span: Span, look: str, stroke: str, remark: str = "") -> list[str]:
        """The first line of the span, a line that underlines it, and the remark beside or below that."""
        line, column = self._lines.locate(span.start)
        source = self._lines.text(line)
        start = column - 1
        left = start - _MAX_BEFORE // 2 if start > _MAX_BEFORE else 0
        right = left + _MAX_EXCERPT

        def shown(end: int) -> str:
            return ("..." if left else "") + self._style.plain(source[left:end].expandtabs())

        indent = width(shown(start))
        length = max(width(shown(min(start + span.end - span.start, right))) - indent, 1)
        gutter = f"{line:5} |"
        below = [(indent, stroke * length)]
        # A remark hangs beside its underline if there is room, and else under it.
        room = max(self._style.columns - len(gutter) - 1 - _MIN_PROSE, 0)
        beside = indent + length < room
        margin = indent + length + 1 if beside else min(indent, room)
        rows = self._wrapped(remark, len(gutter) + 1 + margin) if remark else []
        if rows and beside:
            below = [(indent, f"{stroke * length} {rows.pop(0)}")]
        below += [(margin, row) for row in rows]
        paint = self._style.paint
        bar = paint("dim", "|".rjust(len(gutter)))
        return [
            f"{paint('dim', gutter)} {shown(right)}{'...' if len(source) > right else ''}".rstrip(),
            *(f"{bar} {' ' * margin}{paint(look, text)}" for margin, text in below),
        ]

    def _wrapped(self, prose: str, margin: int) -> list[str]:
        import textwrap

        room = max(self._style.columns - margin, _MIN_PROSE)
        return textwrap.wrap(self._style.plain(prose), room, break_long_words=False, break_on_hyphens=False)


def summary(files: int, severities: Sequence[Severity], as_if_fixed: bool) -> str:
    counts = [counted(count, _NOUNS[level]) for level in SEVERITIES if (count := severities.count(level))]
    checked = counted(files, "file") + (", as if fixed" if as_if_fixed else "")
    return f"Checked {checked}: {listed(counts) or 'no problems found'}.\n"


def fix_summary(fixes: Sequence[int], written: bool) -> str:
    """`fixes` has a count for each file that changes."""
    if not fixes:
        return "Nothing to change: only fixes that are proved to keep the meaning are made.\n"
    verb = "Made" if written else "--fix would make"
    return f"{verb} {counted(sum(fixes), 'change')} in {counted(len(fixes), 'file')}.\n"


def _paragraph(rows: list[str]) -> str:
    return "\n".join(rows) + "\n\n"
