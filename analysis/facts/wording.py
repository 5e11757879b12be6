"""Claims in plain words. The results are plain text, not markup. Private."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from strictlens.analysis.facts import Argument, Claim

BANG_CAUTION = "A bang would evaluate it at the call, and could move an error ahead of an effect."

# The library's classes of monads. An assumption about any other class is one about values.
_OF_MONADS = ("Monad", "Functor ", "Applicative ", "Alternative ", "PrimMonad ")
_SHAPES = {"spine": "evaluated, with its whole spine", "elements": "evaluated, down to every element"}
_MOST_FIELDS = 4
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
        if len(labels) > _MOST_FIELDS + 1:
            labels[_MOST_FIELDS:] = [f"{len(labels) - _MOST_FIELDS} more"]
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
    # A field that is declared strict goes without saying.
    if fields := [index for index in claim.fields if index not in argument.written.strict_fields]:
        return f"evaluated, with {_fields(argument, fields)}"
    return "evaluated"


def assumption(assumes: Sequence[str]) -> str:
    """What a conditional claim takes for granted about constraints such as `Num a`."""
    folds = [constraint for constraint in assumes if constraint.startswith("Foldable ")]
    monads = [constraint for constraint in assumes if constraint.startswith(_OF_MONADS)]
    others = [constraint for constraint in assumes if constraint not in folds + monads]
    parts = [f"{constraint} is the list's" for constraint in folds]
    for group, standard in ((monads, "IO"), (others, "Int or Double")):
        if group:
            parts.append(f"{listed(group)} {'is' if len(group) == 1 else 'are'} as strict as at {standard}")
    return listed(parts) or "the class methods are as strict as at Int or Double"


def _beyond(argument: Argument, proved: Claim, claim: Claim) -> str:
    """What a claim adds to a proved one: `so is every element`."""
    if claim.depth == "spine":
        return "so is its whole spine"
    if claim.depth == "elements":
        return (
            "so is every element" if proved.depth == "spine" else "so are its whole spine and every element"
        )
    added = [field for field in claim.fields if field not in proved.fields]
    return f"so {'is' if len(added) == 1 else 'are'} {_fields(argument, added)}"


def opening(phrase: str) -> str:
    """To start a sentence. A name from the source is one word, and keeps its case."""
    return phrase[0].upper() + phrase[1:] if " " in phrase else phrase


def sentence(argument: Argument, position: int) -> str:
    """All that is known about an argument. Positions count from 0."""
    subject = opening(argument.name or nth("argument", position))
    if argument.unused and not argument.proved.depth:
        return f"{subject} is never used."
    said = [*_of_the_call(subject, argument), *_of_a_run(subject, argument)]
    return " ".join(said) or f"{subject} is not proved to be evaluated."


def _of_the_call(subject: str, argument: Argument) -> Iterator[str]:
    proved, conditional, condition = argument.proved, argument.conditional, assumption(argument.assumes)
    if proved.depth:
        depth = _SHAPES[argument.shape] if argument.shape else extent(argument, proved)
        yield f"{subject} is always {depth}."
    if conditional and proved.depth:
        yield f"If {condition}, {_beyond(argument, proved, conditional)}."
    elif conditional:
        assumed = extent(argument, conditional)
        yield f"{subject} is {assumed}{',' if ',' in assumed else ''} if {condition}."


def _of_a_run(subject: str, argument: Argument) -> Iterator[str]:
    if argument.when_run is None:
        return
    (proved, conditional, assumes), called = argument.when_run, argument.proved
    if proved != called and called.depth:
        yield f"When the action is run, {_beyond(argument, called, proved)}."
    elif proved != called:
        yield f"{subject} is evaluated when the action is run{_depth(argument, proved)}."
    if conditional and proved.depth:
        yield f"In a run, if {assumption(assumes)}, {_beyond(argument, proved, conditional)}."
    elif conditional:
        depth = _depth(argument, conditional)
        yield f"{subject} is evaluated when the action is run{depth}, if {assumption(assumes)}."


def _depth(argument: Argument, claim: Claim) -> str:
    return extent(argument, claim).removeprefix("evaluated")


def needs_caution(argument: Argument) -> bool:
    """Only a run evaluates it, so a bang on it is not harmless."""
    return argument.when_run is not None and argument.proved.depth is None


def prefix_form(name: str) -> str:
    """An operator gets its parentheses."""
    return name if name[:1].isalpha() or name.startswith("_") else f"({name})"
