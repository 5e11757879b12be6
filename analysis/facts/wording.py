"""Claims in plain words. The results are plain text, not markup. Private."""

from __future__ import annotations

from collections.abc import Sequence

from strictlens.analysis.facts import Argument, Claim

_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")


def listed(items: Sequence[str], last: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {last} {items[-1]}"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def shortfall(budget: int) -> str:
    return f"the budget of {counted(budget, 'step')} ran out"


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


def _beyond(argument: Argument, claim: Claim) -> str:
    """What a conditional claim adds to a proved one: `so is every element`."""
    if claim.depth == "spine":
        return "so is its whole spine"
    if claim.depth == "elements":
        spine_proved = argument.proved.depth == "spine"
        return "so is every element" if spine_proved else "so are its whole spine and every element"
    added = [field for field in claim.fields if field not in argument.proved.fields]
    return f"so {'is' if len(added) == 1 else 'are'} {_fields(argument, added)}"


def opening(phrase: str) -> str:
    """To start a sentence. A name from the source is one word, and keeps its case."""
    return phrase[0].upper() + phrase[1:] if " " in phrase else phrase


def sentence(argument: Argument, position: int) -> str:
    """All that is known about an argument. Positions count from 0."""
    subject = opening(argument.name or nth("argument", position))
    if argument.proved.depth is None:
        if argument.conditional is None:
            return f"{subject} is not proved to be evaluated."
        assumed = extent(argument, argument.conditional)
        return f"{subject} is {assumed}{',' if ',' in assumed else ''} if {assumption(argument.assumes)}."
    proved = f"{subject} is always {extent(argument, argument.proved)}."
    if argument.conditional is None:
        return proved
    return f"{proved} If {assumption(argument.assumes)}, {_beyond(argument, argument.conditional)}."


def prefix_form(name: str) -> str:
    """An operator gets its parentheses."""
    return name if name[:1].isalpha() or name.startswith("_") else f"({name})"
