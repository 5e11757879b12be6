"""The few characters that stand for an argument's claims: `!`, `!spine`, `!(!,_)`, `?elems`."""

from __future__ import annotations

from strictlens.analysis.facts import Argument, Claim

_WORDS = {None: "", "whnf": "", "spine": "spine", "elements": "elems"}
_UNCONFIRMED = str.maketrans("!?", "··")
# Beyond this, a list of fields gets in the way of the code, and is left to the tooltip.
_MAX_FIELDS_WIDTH = 18


def label(argument: Argument) -> str | None:
    """`!` marks what is proved and `?` what is conditional; None if there is neither."""
    proved, conditional = argument.proved, argument.conditional or Claim()
    if not (proved.depth or conditional.depth):
        return None
    mark = "!" if proved.depth else "?"
    if fields := field_marks(argument):
        return mark + _fields(fields, argument.field_names, mark)
    sure, assumed = _WORDS[proved.depth], _WORDS[conditional.depth]
    if not proved.depth:
        return mark + assumed
    return f"!{sure} ?{assumed}" if assumed not in ("", sure) else mark + sure


def field_marks(argument: Argument) -> dict[int, str]:
    """The mark of each field that has one, in order."""
    assumed = dict.fromkeys((argument.conditional or Claim()).fields, "?")
    return dict(sorted((assumed | dict.fromkeys(argument.proved.fields, "!")).items()))


def unconfirmed(label: str) -> str:
    """Of the same width, but with no mark that makes a claim."""
    return label.translate(_UNCONFIRMED)


def _fields(marks: dict[int, str], names: tuple[str | None, ...], whole: str) -> str:
    width = max(len(names), max(marks) + 1)
    forms = ["(" + ",".join(marks.get(index, "_") for index in range(width)) + ")"]
    if len(names) == width and all(names):
        named = (f"{'' if mark == whole else mark}{names[index]}" for index, mark in marks.items())
        forms.insert(0, "{" + ",".join(named) + "}")
    count = sum(mark == whole for mark in marks.values())
    summary = f"{{{count} of {width}}}" if count else ""
    return next((form for form in forms if len(form) <= _MAX_FIELDS_WIDTH), summary)
