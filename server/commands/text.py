"""What `check` prints for a person."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence

from strictlens.analysis.codes import SEVERITIES
from strictlens.analysis.facts import Argument, Diagnostic, Function, Severity, Span
from strictlens.analysis.lines import Lines
from strictlens.analysis.wording import counted, listed
from strictlens.server.commands.terminal import Style, padded, width
from strictlens.server.lsp.labels import label

LEGEND = {
    "!": "always evaluated; no mark means not proved, which is different from lazy",
    "!spine": "and so is the whole spine of the list",
    "!elems": "and so are the spine and every element",
    "!(!,_)": "and so are the fields that are marked or named",
    "?": "only if the class methods involved are as strict as they are at Int",
}

_LOOKS = {"error": "red", "warning": "yellow", "information": "blue", "hint": "blue"}
_NOUNS = {"error": "error", "warning": "warning", "information": "note", "hint": "hint"}
# In characters.
_MAX_NAME_COLUMN = 24
_MAX_TYPE = 24
_MAX_BEFORE = 80
_MAX_EXCERPT = 120


class Page:
    """The output for one file."""

    def __init__(self, path: str, lines: Lines, style: Style) -> None:
        self._path = path
        self._lines = lines
        self._style = style

    def functions(self, functions: Sequence[Function]) -> str:
        """A row for each function. A constant has one only as the heading of its local functions."""
        parents = {function.parent for function in functions if function.arguments}
        shown = [f for f in functions if f.arguments or f.status == "skipped" or f.name in parents]
        if not shown:
            return ""
        tops = {function.name for function in shown if function.parent is None}
        names = [self._style.plain("  " * bool(f.parent) + _prefix_form(f.name)) for f in shown]
        column = min(max(map(width, names)), _MAX_NAME_COLUMN)
        numbers = [self._lines.locate(function.span.start)[0] for function in shown]
        digits = len(str(max(numbers))) + 2
        paint = self._style.paint
        rows = [paint("bold", self._path)]
        heading = None
        for function, name, number in zip(shown, names, numbers, strict=True):
            if function.parent and function.parent != heading and function.parent not in tops:
                rows.append(" " * (digits + 2) + paint("dim", function.parent))
            heading = function.parent
            row = f"{paint('dim', f'{number:{digits}}')}  {padded(name, column)}  {self._claims(function)}"
            rows.append(row.rstrip())
        return "\n".join(rows) + "\n\n"

    def diagnostics(self, diagnostics: Iterable[Diagnostic]) -> str:
        return "".join(map(self._diagnostic, diagnostics))

    def _claims(self, function: Function) -> str:
        if function.diverges and function.arguments:
            return self._style.paint("dim", "no call returns")
        parts = [", ".join(map(self._argument, function.arguments))]
        if function.status != "exact":
            parts.append(self._style.paint("dim", f"-- {function.status}: {function.reason}"))
        return "  ".join(filter(None, parts))

    def _argument(self, argument: Argument) -> str:
        name = self._style.plain(argument.name or _stand_in(argument.type))
        mark = label(argument) or ""
        gap = " " if len(mark) > 1 else ""
        return self._style.paint("green" if argument.proved.depth else "cyan", mark) + gap + name

    def _diagnostic(self, diagnostic: Diagnostic) -> str:
        paint, plain, look = self._style.paint, self._style.plain, _LOOKS[diagnostic.severity]
        line, column = self._lines.locate(diagnostic.span.start)
        first, *others = diagnostic.message.split("\n")
        place = paint("bold", f"{self._path}:{line}:{column}:")
        severity, code = paint(look, f"{diagnostic.severity}:"), paint("dim", f"[{diagnostic.code}]")
        rows = [f"{place} {severity} {plain(first)} {code}"]
        rows += ["    " + plain(other) for other in others]
        # Code that is merely left out is not at fault, and there may be much of it.
        if diagnostic.severity != "information":
            rows += self.excerpt(diagnostic.span, look, "^")
        for note in diagnostic.notes:
            rows += self.excerpt(note.span, "cyan", "-", note.message)
        rows += [f"      {paint('green', 'fix:')} {plain(fix.title)}" for fix in diagnostic.fixes]
        return "\n".join(rows) + "\n\n"

    def excerpt(self, span: Span, look: str, stroke: str, remark: str = "") -> list[str]:
        """The first line of the span, and a line that underlines it."""
        line, column = self._lines.locate(span.start)
        source = self._lines.text(line)
        start = column - 1
        left = start - _MAX_BEFORE // 2 if start > _MAX_BEFORE else 0
        right = left + _MAX_EXCERPT

        def shown(end: int) -> str:
            return ("..." if left else "") + self._style.plain(source[left:end].expandtabs())

        indent = width(shown(start))
        length = max(width(shown(min(start + span.end - span.start, right))) - indent, 1)
        paint = self._style.paint
        gutter = f"{line:5} |"
        underline = paint(look, f"{stroke * length} {remark}".rstrip())
        return [
            f"{paint('dim', gutter)} {shown(right)}{'...' if len(source) > right else ''}".rstrip(),
            f"{paint('dim', '|'.rjust(len(gutter)))} {' ' * indent}{underline}",
        ]


def marks(functions: Iterable[Function]) -> frozenset[str]:
    """The keys of the legend that these functions need."""
    labels = " ".join({label(a) or "" for f in functions if not f.diverges for a in f.arguments})
    signs = {"!": "[!?]", "!spine": r"[!?]spine", "!elems": r"[!?]elems", "!(!,_)": "[({]", "?": r"\?"}
    return frozenset(mark for mark, sign in signs.items() if re.search(sign, labels))


def legend(used: Collection[str], style: Style) -> str:
    rows = [
        style.paint("dim", f"{mark:7} {meaning}") + "\n" for mark, meaning in LEGEND.items() if mark in used
    ]
    return "".join(rows) + "\n" * bool(rows)


def summary(files: int, severities: Sequence[Severity]) -> str:
    counts = [counted(count, _NOUNS[level]) for level in SEVERITIES if (count := severities.count(level))]
    return f"Checked {counted(files, 'file')}: {listed(counts) or 'no problems found'}.\n"


def _prefix_form(name: str) -> str:
    return name if re.match(r"\w", name) else f"({name})"


def _stand_in(type_: str) -> str:
    """A parameter that has no name goes by its type."""
    if not 0 < len(type_) <= _MAX_TYPE:
        return "_"
    return type_ if re.fullmatch(r"\S+|\[[^\]]*\]|\([^)]*\)", type_) else f"({type_})"
