"""A higher-order function in words: what follows if its function arguments are strict."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import islice
from typing import NamedTuple

from strictlens.analysis.domains.points import Point, leq, meet
from strictlens.analysis.explain.formulas import RESULT, Formulas, innermost, joined, shallow
from strictlens.analysis.facts.wording import listed, nth
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.whole.layouts import Arrow, Aspect

_MOST_PREMISES = 40
_MOST_RESULT_PARTS = 6

# A part of the result, with a part of an argument that it needs, or with None if it is never defined.
_Fact = tuple[Aspect, Aspect | None]


class _Premise(NamedTuple):
    text: str
    # The greatest point of which it holds.
    ceiling: Point
    # About what lies inside the function's result or arguments.
    is_deep: bool = False


def rules(arrow: Arrow, names: Sequence[str], function: Map, limit: int) -> list[str]:
    """One for each premise that proves more than the weaker premises do, the plainest first."""
    given = _facts(arrow, names, function, arrow.space.source.top)
    shown: list[tuple[_Premise, list[_Fact]]] = []
    lines = []
    for premise in islice(_premises(arrow, names), _MOST_PREMISES):
        facts = [fact for fact in _facts(arrow, names, function, premise.ceiling) if fact not in given]
        # A deep premise is hard to read, so it must prove something that no other has.
        earlier = (its for other, its in shown if premise.is_deep or leq(premise.ceiling, other.ceiling))
        known = {fact for its in earlier for fact in its}
        if affected := {wanted for wanted, _ in set(facts) - known}:
            shown.append((premise, facts))
            if conclusion := _conclusion(facts, given, affected):
                lines.append(f"If {premise.text}, {conclusion}.")
        if len(lines) == limit:
            break
    return lines


def _facts(arrow: Arrow, names: Sequence[str], function: Map, ceiling: Point) -> list[_Fact]:
    formulas = Formulas(arrow, names, lambda point: function(meet(point, ceiling)))
    facts: list[_Fact] = []
    for wanted in shallow(arrow.result.parts(RESULT))[:_MOST_RESULT_PARTS]:
        certain = formulas.certain(wanted)
        facts += [(wanted, None)] if certain is None else [(wanted, part) for part in certain]
    return facts


def _conclusion(facts: list[_Fact], given: list[_Fact], affected: set[Aspect]) -> str:
    clauses = []
    for wanted in dict.fromkeys(wanted for wanted, _ in facts if wanted in affected):
        inherited = {
            part for outer, part in facts + given if outer != wanted and leq(outer.point, wanted.point)
        }
        if None in inherited:
            continue
        whole = wanted.phrase == RESULT
        needed = innermost([part for its, part in facts if its == wanted and part and part not in inherited])
        if (wanted, None) in facts:
            clauses.append(
                "the call never returns" if whole else f"evaluating {wanted.phrase} never succeeds"
            )
        elif needed and whole:
            clauses.append(f"{joined(needed)} {'is' if len(needed) == 1 else 'are'} evaluated")
        elif needed:
            clauses.append(f"{wanted.phrase} needs {joined(needed)}")
    return "; ".join(clauses)


def _premises(arrow: Arrow, names: Sequence[str]) -> Iterator[_Premise]:
    source = arrow.arguments.lattice
    functions = [(i, one) for i, one in enumerate(arrow.arguments.members) if isinstance(one, Arrow)]

    def placed(position: int, function: Arrow, premise: _Premise) -> _Premise:
        return premise._replace(
            ceiling=source.replace(source.top, position, function.lattice.up(premise.ceiling))
        )

    plain = [[placed(i, one, premise) for premise in _strictness(one, names[i])] for i, one in functions]
    for premises in plain:
        yield from premises
    if len(functions) > 1:
        unary = all(len(one.arguments.members) == 1 for _, one in functions)
        text = f"{listed([names[i] for i, _ in functions])} are strict{'' if unary else ' in every argument'}"
        yield _Premise(text, reduce(meet, (premises[-1].ceiling for premises in plain)))
    for i, one in functions:
        yield from (placed(i, one, premise._replace(is_deep=True)) for premise in _deeper(one, names[i]))


def _strictness(function: Arrow, name: str) -> Iterator[_Premise]:
    """Strict in each argument; last, in all of them."""
    whole = function.result.parts(name)[0]
    arguments = [parts[0] for parts in _argument_parts(function)]
    if len(arguments) == 1:
        yield _Premise(f"{name} is strict", _needing(function, whole, arguments))
        return
    for argument in arguments:
        yield _Premise(f"{name} is strict in {argument.phrase}", _needing(function, whole, [argument]))
    every = "both arguments" if len(arguments) == 2 else "every argument"
    yield _Premise(f"{name} is strict in {every}", _needing(function, whole, arguments))


def _deeper(function: Arrow, name: str) -> Iterator[_Premise]:
    """Premises about what lies inside the function's result, and then inside its arguments."""
    arguments = _argument_parts(function)
    whole, *inner = function.result.parts(f"what {name} returns")
    for index, wanted in enumerate(inner, 1):
        # A part of the result most often needs the like parts of the arguments.
        alike = [parts[min(index, len(parts) - 1)] for parts in arguments]
        yield _Premise(f"{wanted.phrase} needs {_together(alike)}", _needing(function, wanted, alike))
    for part in (part for parts in arguments for part in parts[1:]):
        yield _Premise(f"{name} needs {part.phrase}", _needing(function, whole, [part]))


def _together(parts: Sequence[Aspect]) -> str:
    """`the spine of each argument`, where the same is said of all."""
    leads = {part.phrase.rpartition("its ")[0] for part in parts}
    if len(parts) > 1 and len(leads) == 1:
        return f"{leads.pop()}each argument"
    return listed([part.phrase for part in parts])


def _argument_parts(function: Arrow) -> list[list[Aspect]]:
    count = len(function.arguments.members)
    names = (
        [nth("argument", i).replace("the ", "its ") for i in range(count)] if count > 1 else ["its argument"]
    )
    return function.arguments.parts(names)


def _needing(function: Arrow, wanted: Aspect, needed: Sequence[Aspect]) -> Point:
    """The greatest function whose result lacks the wanted part if any of the needed ones is missing."""
    arguments, result = function.arguments, function.result
    (lacking,) = result.view.preds(wanted.point)
    missing = (arguments.view.preds(part.point)[0] for part in needed)
    return function.space.greatest((arguments.embed(point), result.embed(lacking)) for point in missing)
