"""The few characters that stand for an argument's claims: `!`, `!spine`, `!{count}`, `?elems`, `run`."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.facts import Argument, Claim, Depth, Written

_WORDS: dict[Depth | None, str] = {None: "", "whnf": "", "spine": "spine", "elements": "elems"}
_RANKS = {depth: rank for rank, depth in enumerate(_WORDS)}
# Beyond this, a list of fields gets in the way of the code, and the rest is left to the hover.
_MAX_FIELDS_WIDTH = 24


class _Marks(NamedTuple):
    proved: str
    conditional: str


_CALL, _RUN = _Marks("!", "?"), _Marks("run", "run?")


def label(argument: Argument) -> str | None:
    """Every claim but those on fields that are declared strict; None if there is none."""
    return _label(argument, Claim(None, argument.written.strict_fields))


def inlay_labels(argument: Argument, obvious: bool) -> dict[int, str]:
    """By their distance from the argument's start. Unless `obvious`, they leave out what the source shows.

    Where the pattern spells out a field, that field gets a label of its own.
    """
    written = argument.written if not obvious else Written(field_starts=argument.written.field_starts)
    shown = {*written.strict_fields, *written.forced_fields}
    marks, starts = field_marks(argument), dict(written.field_starts)
    apart = {index: start for index, start in starts.items() if index in marks and index not in shown}
    whole = _label(argument, Claim("whnf" if written.forces else None, (*shown, *apart)))
    labels = {0: whole} if whole else {}
    labels |= {start: marks[index] for index, start in apart.items()}
    # These brackets are no part of any Haskell token, so a hint cannot be read as a bang or a name.
    return {start: f"‹{text}›" for start, text in labels.items()}


def field_marks(argument: Argument) -> dict[int, str]:
    """The strongest mark of each field that has one, in order."""
    run = argument.when_run
    marks = _field_marks(run.proved, run.conditional, _RUN) if run else {}
    return dict(sorted((marks | _field_marks(argument.proved, argument.conditional, _CALL)).items()))


def unconfirmed(label: str) -> str:
    """Of the same width, but with no mark that makes a claim."""
    return label.replace("!", "·").replace("?", "·").replace("‹run", "‹···").replace(" run", " ···")


def _label(argument: Argument, known: Claim) -> str | None:
    """`known` goes without saying."""
    proved, names = argument.proved, argument.field_names
    if argument.shape and proved.depth:
        proved = Claim(argument.shape)
    parts = _parts(proved, argument.conditional, _CALL, known, names)
    if run := argument.when_run:
        known = _union(known, proved)
        # A call that evaluates it under the same condition leaves a run nothing to add.
        adds = run.conditional and _union(argument.conditional, run.conditional) != argument.conditional
        parts += _parts(run.proved, run.conditional if adds else None, _RUN, known, names)
    return " ".join(parts) or None


def _union(one: Claim | None, other: Claim) -> Claim:
    depth, fields = one or Claim()
    return Claim(max(depth, other.depth, key=_RANKS.__getitem__), tuple(sorted({*fields, *other.fields})))


def _parts(
    proved: Claim, conditional: Claim | None, marks: _Marks, known: Claim, names: tuple[str | None, ...]
) -> list[str]:
    is_new = _RANKS[proved.depth] > _RANKS[known.depth]
    every = _field_marks(proved, conditional, marks)
    if fields := {index: mark for index, mark in every.items() if index not in known.fields}:
        whole = marks.proved if is_new or marks.proved in fields.values() else marks.conditional
        return [whole + _fields(fields, every, names, whole)]
    parts = [_worded(marks.proved, proved.depth)] if is_new else []
    if conditional and _RANKS[conditional.depth] > max(_RANKS[proved.depth], _RANKS[known.depth]):
        parts.append(_worded(marks.conditional, conditional.depth))
    return parts


def _worded(mark: str, depth: Depth | None) -> str:
    word = _WORDS[depth]
    return f"{mark}:{word}" if word and mark.isalpha() else mark + word


def _field_marks(proved: Claim, conditional: Claim | None, marks: _Marks) -> dict[int, str]:
    assumed = dict.fromkeys(conditional.fields if conditional else (), marks.conditional)
    return dict(sorted((assumed | dict.fromkeys(proved.fields, marks.proved)).items()))


def _fields(new: dict[int, str], every: dict[int, str], names: tuple[str | None, ...], whole: str) -> str:
    """By name if they have names. By position, a field that goes without saying still needs its mark."""
    width = max(len(names), max(every) + 1)
    if len(names) == width and all(names):
        return _named([f"{'' if mark == whole else '?'}{names[index]}" for index, mark in new.items()])
    signs = {index: "?" if mark.endswith("?") else "!" for index, mark in every.items()}
    if 2 * width + 1 <= _MAX_FIELDS_WIDTH // 2:
        return "(" + ",".join(signs.get(index, "_") for index in range(width)) + ")"
    return _named([f"{'' if mark == whole else '?'}#{index + 1}" for index, mark in new.items()])


def _named(names: list[str]) -> str:
    """As many as fit, and at least one, with a count of the others. A count holds no conditional one."""
    count = 1
    while count < len(names) and len(",".join(names[: count + 1])) + 2 <= _MAX_FIELDS_WIDTH:
        count += 1
    others = sum(not name.startswith("?") for name in names[count:])
    return "{" + ",".join(names[:count] + [f"+{others}"] * bool(others)) + "}"
