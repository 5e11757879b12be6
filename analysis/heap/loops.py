"""What repeats something: the function that was called again between two of its occurrences."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Site, Term
from strictlens.analysis.heap.objects import Frame


class Loop(NamedTuple):
    """A recursive function of the user's, or the name of someone else's function that loops."""

    subject: Local | Term
    # The recursive call, or that name.
    site: Site

    @property
    def name(self) -> str | None:
        if isinstance(self.subject, Local):
            return self.subject.name or None
        return written_name(self.subject)

    @property
    def group(self) -> frozenset[Local | Term]:
        """Local functions that call each other are one loop."""
        subject = self.subject
        reached = (
            core.reached_locals(subject.binding) if isinstance(subject, Local) and subject.binding else []
        )
        others = [one for one in reached if one.binding and subject in core.reached_locals(one.binding)]
        return frozenset([subject, *others])


def written_name(term: Term | None) -> str | None:
    """None for a name that syntax stands for, as a `do` block does for `>>=`."""
    if not isinstance(term, core.Global):
        return None
    text = term.site.text.strip("`() ")
    return text if text.endswith(term.entity.name) and " " not in text else None


def loop_between(earlier: Frame, later: Frame) -> Loop | None:
    """One action may be run again and again. Then the loop is among those that ran it."""
    pairs = [(earlier, later), *zip(earlier.performing[::-1], later.performing[::-1], strict=False)]
    return next(filter(None, (_repeated_call(*pair) for pair in pairs)), None)


def _repeated_call(earlier: Frame, later: Frame) -> Loop | None:
    for outward in (maker, _caller):
        before = set(ancestry(earlier, outward))
        frames = list(ancestry(later, outward))
        shared = {_function(one) for one in frames if one in before}
        again = [one for one in frames if one not in before and one.function and _function(one) in shared]
        for frame in sorted(again, key=_rank):
            if frame.centre:
                return Loop(frame.centre, frame.centre.site)
            if frame.function and frame.call:
                subject = frame.function.name or frame.function.code
                is_own_call = frame.caller is not None and frame.caller.centre is None
                return Loop(subject, frame.call.site if is_own_call else subject.site)
    return None


def _rank(frame: Frame) -> tuple[bool, bool, int]:
    """A function that has a name, and is the user's, makes the best story."""
    return not (frame.function and frame.function.name), frame.centre is not None, frame.born


def _caller(frame: Frame) -> Frame | None:
    return frame.caller


def maker(frame: Frame) -> Frame | None:
    """A lambda, such as the action of a state monad, belongs to the call that made it."""
    return frame.parent if frame.function and not frame.function.name else frame.caller


def ancestry(start: Frame, outward: Callable[[Frame], Frame | None] = _caller) -> Iterator[Frame]:
    frame: Frame | None = start
    while frame:
        yield frame
        frame = outward(frame)


def _function(frame: Frame) -> tuple[core.Lambda | None, Term | None]:
    return frame.function.code if frame.function else None, frame.centre


def trail(frame: Frame) -> tuple[Site, ...]:
    """The calls in the user's text that led here, innermost first."""
    calls = [one.call for one in ancestry(frame) if one.caller and one.caller.centre is None]
    sites = [(call.function if isinstance(call, core.Apply) else call).site for call in calls if call]
    return tuple(dict.fromkeys(sites))
