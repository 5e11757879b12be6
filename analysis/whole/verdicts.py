"""From whole abstract functions to claims: proved, beyond any refinement, or undecided."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from strictlens.analysis.facts import Argument, Claim, Function, Status
from strictlens.analysis.strictness.claims import Subject, strongest
from strictlens.analysis.strictness.functions import argument_claims
from strictlens.analysis.strictness.subjects import Assumed
from strictlens.analysis.strictness.values import TOP
from strictlens.analysis.whole.solving import Solving, Whole
from strictlens.analysis.whole.targets import Target
from strictlens.analysis.wording import counted, extent, nth


class Verdicts:
    def __init__(
        self, solving: Solving, target: Target, subject: Callable[[Assumed], Subject], refined: bool
    ) -> None:
        self._under = cache(lambda assumed: solving.whole(subject(assumed), refined))
        self._target = target
        self.whole: Whole = self._under(())
        # If the class methods are as strict as is usual; the same where there are none to assume.
        self.assumed: Whole = self._under(tuple(target.assumable))
        arguments = tuple(self._argument(*numbered) for numbered in enumerate(target.function.arguments))
        self.undecided = {
            position: text
            for position, argument in enumerate(arguments)
            if (text := self._undecided(position, argument))
        }
        status: Status = "bounded" if self.undecided else "partial" if target.gap else "exact"
        self.function: Function = target.function._replace(
            arguments=arguments,
            status=status,
            reason=f"the budget of {counted(solving.budget, 'step')} ran out"
            if self.undecided
            else target.gap,
            diverges=bool(arguments) and self.whole.is_undefined((TOP,) * len(arguments)),
        )

    def _argument(self, position: int, known: Argument) -> Argument:
        proved, conditional, assumes = argument_claims(
            lambda assumed: self._under(assumed).proved[position], self._target.assumable
        )
        return known._replace(proved=proved, conditional=conditional, assumes=assumes)

    def _undecided(self, position: int, argument: Argument) -> str | None:
        """Both bounds, in words."""
        for whole, proved in (
            (self.whole, argument.proved),
            (self.assumed, argument.conditional or argument.proved),
        ):
            most = strongest(proved, whole.provable[position])
            if most != proved:
                name = argument.name or nth("argument", position)
                condition = "" if whole is self.whole else ", given strict class methods,"
                low, high = _bound(argument, proved), _bound(argument, most)
                return f"{name} is{condition} at least {low}, and at most {high}"
        return None


def _bound(argument: Argument, claim: Claim) -> str:
    return extent(argument, claim).replace(",", "") if claim.depth else "left unevaluated"
