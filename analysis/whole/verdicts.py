"""From whole abstract functions to claims: proved, beyond any refinement, or undecided."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from strictlens.analysis.facts import Argument, Claim, Function, RunClaim, Status
from strictlens.analysis.facts.wording import assumption, extent, nth
from strictlens.analysis.strictness.claims import Subject, strongest
from strictlens.analysis.strictness.functions import argument_claims
from strictlens.analysis.strictness.subjects import Assumed
from strictlens.analysis.strictness.values import TOP
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.results import Whole
from strictlens.analysis.whole.solving import Solving
from strictlens.analysis.whole.targets import Target

_MOST_NAMED = 3
_SHAPES = (None, "spine", "elements")


class _Between(NamedTuple):
    proved: Claim
    provable: Claim
    conditional: bool


class Verdicts:
    def __init__(
        self, solving: Solving, target: Target, subject: Callable[[Assumed], Subject], refined: bool
    ) -> None:
        self._under = cache(lambda assumed: solving.whole(subject(assumed), refined))
        self._target = target
        self.whole: Whole = self._under(())
        # If the class methods are as strict as is usual; the same where there are none to assume.
        self.assumed: Whole = self._under(tuple(target.assumable))
        self.names = argument_names(target.function, self.assumed.arrow)
        arguments = tuple(self._argument(*numbered) for numbered in enumerate(target.function.arguments))
        self.undecided = {
            position: gap
            for position, argument in enumerate(arguments)
            if (gap := self._undecided(position, argument))
        }
        status: Status = "bounded" if self.undecided else "partial" if target.gap else "exact"
        self.function: Function = target.function._replace(
            arguments=arguments,
            status=status,
            reason=solving.shortfall if self.undecided else target.gap,
            diverges=target.function.diverges
            or (bool(arguments) and self.whole.is_undefined((TOP,) * len(arguments))),
        )

    def message(self) -> str:
        """Both bounds, for the arguments that are undecided."""
        sentences = list(map(self.between, self.undecided))
        if len(sentences) > _MOST_NAMED + 1:
            sentences[_MOST_NAMED:] = [f"{len(sentences) - _MOST_NAMED} more arguments are undecided."]
        return " ".join([f"`{self.function.name}` is undecided, as {self.function.reason}.", *sentences])

    def between(self, position: int) -> str:
        argument, (proved, most, conditional) = self.function.arguments[position], self.undecided[position]
        upper = f"that it is {extent(argument, proved)}" if proved.depth else "nothing"
        condition = f", if {assumption(list(self._target.assumable.values()))}," if conditional else ""
        return (
            f"Of {self.names[position]}{condition} the upper bound proves {upper}; "
            f"the lower bound leaves open that it is {extent(argument, most)}."
        )

    def _argument(self, position: int, known: Argument) -> Argument:
        proved, conditional, assumes = argument_claims(
            lambda assumed: self._under(tuple(assumed)).proved[position], self._target.assumable
        )
        found = known._replace(proved=proved, conditional=conditional, assumes=assumes)
        # Hints must not weaken on saving, though a question may run out of steps one time and not another.
        found = found if _says_all_of(found, known) else known
        shape = max(known.shape, self.whole.shapes[position], key=_SHAPES.index)
        return found._replace(
            shape=shape if found.proved.depth and not self._target.function.diverges else None,
            when_run=_beyond(found),
        )

    def _undecided(self, position: int, argument: Argument) -> _Between | None:
        for whole, proved in ((self.whole, argument.proved), (self.assumed, _best(argument))):
            most = strongest(proved, whole.provable[position])
            if most != proved:
                return _Between(proved, most, whole is not self.whole)
        return None


def _best(argument: Argument) -> Claim:
    return argument.conditional or argument.proved


def _beyond(argument: Argument) -> RunClaim | None:
    """Its claim on a run, which has to include those on the call and to say more."""
    run = argument.when_run
    if run is None:
        return None
    proved = strongest(run.proved, argument.proved)
    most = strongest(proved, run.conditional or proved)
    if proved == argument.proved and strongest(most, _best(argument)) == _best(argument):
        return None
    return RunClaim(proved) if most == proved else RunClaim(proved, most, run.assumes)


def _says_all_of(one: Argument, other: Argument) -> bool:
    pairs = ((one.proved, other.proved), (_best(one), _best(other)))
    return all(strongest(mine, theirs) == mine for mine, theirs in pairs)


def argument_names(function: Function, arrow: Arrow) -> list[str]:
    """An argument without a name goes by its kind: `the list`, `the second list`, `the third argument`."""
    kinds = [member.noun for member in arrow.arguments.members]

    def described(position: int, kind: str | None) -> str:
        if kind is None:
            return nth("argument", position) if len(kinds) > 1 else "the argument"
        return nth(kind, kinds[:position].count(kind)) if kinds.count(kind) > 1 else f"the {kind}"

    return [
        one.name or described(position, kinds[position]) for position, one in enumerate(function.arguments)
    ]
