"""The table of a file's functions with their arguments marked, and the legend of the marks."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate

from strictlens.analysis.facts import Argument, Function
from strictlens.analysis.facts.lines import Lines
from strictlens.analysis.facts.wording import prefix_form
from strictlens.server.commands.terminal import Style, padded, width
from strictlens.server.labels import field_marks, label
from strictlens.server.settings import Hints

# What in a label calls for each row, then the row.
_LEGEND = (
    ("[!?]|run", "!x", "every call that returns has evaluated x"),
    ("[!?:]spine", "!spine xs", "... and the whole spine of the list or tree"),
    ("[!?:]elems", "!elems xs", "... and the spine and every element"),
    (r"\(", "!(!a, b)", "... and the fields that are marked"),
    ("{", "!{a} r", "... and the fields that are named, numbered or counted"),
    (r"(^| )run", "run x", "running the action evaluates x; a bang could move an error ahead of an effect"),
    (r"\?", "?x", "only if the class methods involved are as strict as they are at Int"),
    ("^-$", "x", "not proved, which is different from lazy"),
)
_PLAIN_TUPLE = re.compile(r"\( *!?[\w']+( *, *!?[\w']+)+ *\)")
# In characters.
_MAX_NAME_COLUMN = 24
_MAX_STAND_IN = 32


class Table:
    def __init__(self, lines: Lines, style: Style, verbose: bool) -> None:
        self._lines = lines
        self._verbose = verbose
        self._style = style
        # One unknown name may stand in the way of many functions, so each reason is given once.
        self._footnotes: dict[str | None, int] = {}

    def rows(self, functions: Sequence[Function]) -> list[str]:
        shown = _nested(functions)
        if not shown:
            return []
        names = [self._style.plain("  " * depth + prefix_form(function.name)) for depth, function in shown]
        column = min(max(map(width, names)), _MAX_NAME_COLUMN)
        numbers = [self._lines.locate(function.span.start)[0] for _, function in shown]
        digits = len(str(max(numbers))) + 2
        paint, margin = self._style.paint, " " * (digits + 2)
        rows = []
        heading = None
        for (_, function), name, number in zip(shown, names, numbers, strict=True):
            if not _is_local(function):
                if function.parent and function.parent != heading:
                    rows.append(margin + paint("dim", function.parent))
                heading = function.parent
            row = f"{paint('dim', f'{number:{digits}}')}  {padded(name, column)}  {self._claims(function)}"
            rows.append(row.rstrip())
        footnotes = [margin + paint("dim", f"({n}) {reason}") for reason, n in self._footnotes.items()]
        return rows + [""] * bool(footnotes) + footnotes

    def _claims(self, function: Function) -> str:
        if function.diverges and function.arguments:
            return self._style.paint("dim", "-- no call returns")
        parts = [", ".join(map(self._argument, function.arguments))]
        if function.status != "exact" and not self._verbose:
            parts.append(self._style.paint("dim", f"-- {function.status}"))
        elif function.status == "partial":
            number = self._footnotes.setdefault(function.reason, len(self._footnotes) + 1)
            parts.append(self._style.paint("dim", f"-- partial ({number})"))
        elif function.status != "exact":
            parts.append(self._style.paint("dim", f"-- {function.status}: {function.reason}"))
        elif self._verbose and (gaps := [one.blocked_by for one in function.arguments if one.blocked_by]):
            number = self._footnotes.setdefault(gaps[0], len(self._footnotes) + 1)
            parts.append(self._style.paint("dim", f"-- an argument is unknown ({number})"))
        return "  ".join(filter(None, parts))

    def _argument(self, argument: Argument) -> str:
        plain, mark = self._style.plain, label(argument) or ""
        if argument.name:
            return self._marked(mark, plain(argument.name))
        parts = self._tuple_parts(argument)
        if not parts:
            return self._marked(mark, plain(_stand_in(argument.type)))
        marks = field_marks(argument)
        fields = (self._marked(marks.get(index, ""), plain(part)) for index, part in enumerate(parts))
        whole = label(Hints(fields=False).shown(argument)) or ""
        return self._marked(whole, f"({', '.join(fields)})")

    def _marked(self, mark: str, name: str) -> str:
        return self._style.paint("green" if mark[:1] == "!" else "cyan", mark) + " " * (len(mark) > 1) + name

    def _tuple_parts(self, argument: Argument) -> list[str]:
        """The variables of a tuple pattern, else the types of a tuple; nothing for any other argument."""
        written = self._lines.between(*argument.span) if argument.span else ""
        if _PLAIN_TUPLE.fullmatch(written := written.lstrip("!~")):
            return re.findall(r"[\w']+", written)
        type_ = argument.type
        if len(type_) > _MAX_STAND_IN or not (type_.startswith("(") and _is_atom(type_)):
            return []
        commas = [index for index, depth in enumerate(_depths(type_)) if depth == 1 and type_[index] == ","]
        bounds = zip([0, *commas], [*commas, -1], strict=True)
        return [_stand_in(type_[start + 1 : end].strip()) for start, end in bounds] if commas else []


def legend_keys(functions: Iterable[Function]) -> frozenset[str]:
    """Which rows of the legend these functions need."""
    labels = "\n".join({label(a) or "-" for f in functions if not f.diverges for a in f.arguments})
    return frozenset(key for sign, key, _ in _LEGEND if re.search(sign, labels, re.MULTILINE))


def legend(keys: Collection[str], style: Style) -> str:
    rows = [style.paint("dim", f"{key:10} {meaning}") + "\n" for _, key, meaning in _LEGEND if key in keys]
    return "".join(rows) + "\n" * bool(rows)


def _nested(functions: Iterable[Function]) -> list[tuple[int, Function]]:
    """Each function with its depth. A constant is there only as the heading of its local functions."""
    families: list[list[Function]] = []
    for function in functions:
        if not _is_local(function):
            families.append([function])
        elif function.arguments:
            families[-1].append(function)
    return [
        (bool(head.parent) + (function is not head), function)
        for head, *others in sorted(families, key=lambda family: family[0].span)
        if head.arguments or others or head.status == "skipped"
        for function in (head, *others)
    ]


def _is_local(function: Function) -> bool:
    """The parent of a method is no binding, but an `instance ...` or a `class ...`."""
    return function.parent is not None and " " not in function.parent


def _stand_in(type_: str) -> str:
    """A parameter that has no name goes by its type."""
    if not 0 < len(type_) <= _MAX_STAND_IN:
        return "_"
    return type_ if _is_atom(type_) else f"({type_})"


def _is_atom(type_: str) -> bool:
    return all(depth or character != " " for character, depth in zip(type_, _depths(type_), strict=True))


def _depths(text: str) -> Iterable[int]:
    """How many brackets are open after each character."""
    return accumulate((character in "([") - (character in ")]") for character in text)
