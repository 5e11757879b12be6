"""Claims in plain words. The results are plain text, not markup. Private."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.facts import Argument, Claim

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")


def listed(items: Sequence[str], conjunction: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def nth(noun: str, position: int) -> str:
    """`the second field`. Positions count from 0."""
    return f"the {_ORDINALS[position]} {noun}" if position < len(_ORDINALS) else f"{noun} {position + 1}"


def _fields(argument: Argument, fields: Sequence[int]) -> str:
    if len(fields) == len(argument.field_names) > 1:
        return "both its fields" if len(fields) == 2 else "all its fields"
    labels = [label for index in fields if (label := argument.field_names[index])]
    noun = "field" if len(fields) == 1 else "fields"
    if len(labels) == len(fields):
        return f"its {noun} {listed(labels)}"
    if len(argument.field_names) == 1:
        return "its field"
    if max(fields) < len(_ORDINALS):
        return f"its {listed([_ORDINALS[index] for index in fields])} {noun}"
    return f"its {noun} {listed([str(index + 1) for index in fields])}"


def extent(argument: Argument, claim: Claim) -> str:
    """What a claim says was done to the argument: `evaluated, with its whole spine`."""
    if claim.depth == "elements":
        return "evaluated, with its whole spine and every element"
    if claim.depth == "spine":
        return "evaluated, with its whole spine"
    if claim.fields:
        return f"evaluated, with {_fields(argument, claim.fields)}"
    return "evaluated"


def assumption(assumes: Sequence[str]) -> str:
    """What a conditional claim takes for granted about constraints such as `Num a`."""
    folds = [constraint for constraint in assumes if constraint.startswith("Foldable ")]
    others = [constraint for constraint in assumes if constraint not in folds]
    parts = [f"{constraint} is the list's" for constraint in folds]
    if others:
        parts.append(f"{listed(others)} {'is' if len(others) == 1 else 'are'} as strict as at Int or Double")
    return listed(parts) or "the class methods are as strict as at Int or Double"


def sentence(argument: Argument, position: int) -> str:
    """All that is known about an argument. Positions count from 0."""
    subject = argument.name or nth("argument", position).capitalize()
    if argument.conditional is None:
        if argument.proved.depth is None:
            return f"{subject} is not proved to be evaluated."
        return f"{subject} is always {extent(argument, argument.proved)}."
    condition, assumed = assumption(argument.assumes), extent(argument, argument.conditional)
    if argument.proved.depth is None:
        return f"{subject} is {assumed}{',' if ',' in assumed else ''} if {condition}."
    return f"{subject} is always {extent(argument, argument.proved)}. If {condition}, it is {assumed}."
