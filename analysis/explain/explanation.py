"""What the hover and `explain` say about a function."""

from __future__ import annotations

from functools import cached_property

from strictlens.analysis.explain import picture
from strictlens.analysis.explain.data import whole_as_json
from strictlens.analysis.explain.description import description
from strictlens.analysis.explain.formulas import joined
from strictlens.analysis.explain.why import places
from strictlens.analysis.facts import Claim, Function, Span
from strictlens.analysis.facts.sections import Section, prose
from strictlens.analysis.facts.wording import assumption, counted, opening, prefix_form, sentence
from strictlens.analysis.solvers.prediction import Context
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.solving import Solving, Whole
from strictlens.analysis.whole.targets import Target
from strictlens.analysis.whole.verdicts import Verdicts

# These keep an explanation to one screen.
_MOST_SENTENCES = 6
_MOST_APART = 2
_MOST_LINES_FOR_BOTH = 6

_PLAIN = {
    Claim(): "not proved to be evaluated, and no refinement could prove it",
    Claim("whnf"): "always evaluated",
}
_NOTHING_NEEDED = "No part of the result is proved to need any one argument."


class Explanation:
    """Good until the workspace next changes."""

    def __init__(self, solving: Solving, target: Target, span: Span) -> None:
        self.span = span
        self._solving, self._target = solving, target
        self._verdicts = Verdicts(solving, target, target.subject, refined=True) if target.subject else None
        self.function: Function = self._verdicts.function if self._verdicts else target.function
        self._predicted = solving.predicted(self._verdicts.whole) if self._verdicts else None

    def sections(self) -> list[Section]:
        return self._sections

    def text(self) -> str:
        """For a fixed-width font: the sections and, at a definition, the places that answer "Why?"."""
        blocks = [section.text() for section in self._sections]
        if self._verdicts and not (self._target.is_use or self.function.diverges):
            # The places come from questions on demand, which this budget does not limit.
            function = self._target.function._replace(arguments=self.function.arguments)
            blocks.append(places(self._solving.document, function, self._verdicts.names))
        return "\n\n".join(filter(None, blocks)) + "\n"

    def as_json(self) -> dict[str, object]:
        whole = self._verdicts.whole if self._verdicts else None
        bounded = whole is not None and not whole.bounds.exact
        return {
            "name": self.function.name,
            "type": self.function.type,
            "status": "bounded" if bounded else self.function.status,
            "reason": self._solving.shortfall if bounded else self.function.reason,
            "predicted_iterations": self._predicted,
            **whole_as_json(whole),
        }

    def svg(self) -> str | None:
        """None if the argument lattice is too large to draw. Where bounded, it shows the upper bound."""
        if self._verdicts is None or self.why_not_drawn():
            return None
        whole = self._verdicts.whole
        title = self._signature() + ("" if whole.bounds.exact else " (upper bound)")
        return picture.picture(whole.arrow, title, self._verdicts.names, whole.bounds.at_most)

    def why_not_drawn(self) -> str | None:
        if self._verdicts is None:
            return self.function.reason
        size = self._verdicts.whole.points
        if size is None or size > picture.MOST_POINTS:
            return f"its arguments have more than {picture.MOST_POINTS} points"
        return None if self.function.arguments else "it takes no arguments"

    @cached_property
    def _sections(self) -> list[Section]:
        signature, verdicts = Section("code", (self._signature(),)), self._verdicts
        if verdicts is None:
            return [signature, prose(f"Not analysed: {self.function.reason}.")]
        if self.function.diverges:
            body = [prose("No call of it returns, whatever the arguments.")]
        else:
            body = [prose(*self._sentences(verdicts)), *self._abstract_function(verdicts)]
        return [signature, *(one for one in body if one.lines or one.rows), self._standing(verdicts.whole)]

    def _signature(self) -> str:
        shown = prefix_form(self.function.name)
        return f"{shown} :: {self.function.type}" if self.function.type else shown

    def _sentences(self, verdicts: Verdicts) -> list[str]:
        """One for each argument, but many of which the same is said share one."""
        numbered = list(enumerate(zip(self.function.arguments, verdicts.names, strict=True)))
        alike: dict[Claim, list[str]] = {}
        for position, (argument, name) in numbered:
            if position not in verdicts.undecided and not argument.conditional:
                alike.setdefault(argument.proved, []).append(name)
        lines = []
        for position, (argument, name) in numbered:
            predicate = _PLAIN.get(argument.proved)
            if position in verdicts.undecided:
                lines.append(f"Undecided. {verdicts.between(position)}")
            elif argument.conditional or not predicate:
                lines.append(sentence(argument._replace(name=name), position))
            elif len(names := alike[argument.proved]) <= _MOST_APART:
                lines.append(f"{opening(name)} is {predicate}.")
            elif name == names[0]:
                lines.append(f"{joined([opening(name), *names[1:]])} are {predicate}.")
        if len(lines) > _MOST_SENTENCES + 1:
            lines[_MOST_SENTENCES:] = ["The hover on each other parameter gives its verdict."]
        return lines

    def _abstract_function(self, verdicts: Verdicts) -> list[Section]:
        """What is proved; then, where it says more, what holds if the class methods are strict."""
        assumed = proved = description(self._solving, verdicts.whole, verdicts.names)
        if verdicts.assumed is not verdicts.whole:
            assumed = description(self._solving, verdicts.assumed, verdicts.names)
        if assumed == proved or not assumed:
            return proved or ([prose(_NOTHING_NEEDED)] if self.function.arguments else [])
        # Two long descriptions would not fit, and the sentences have said what is proved.
        both = sum(len(section.lines + section.rows) for section in proved + assumed) <= _MOST_LINES_FOR_BOTH
        return [*(proved if both else ()), *_provided(list(self._target.assumable.values()), assumed)]

    def _standing(self, whole: Whole) -> Section:
        bounds, size = whole.bounds, whole.points
        predicted = f"at most {self._predicted:,} predicted" if self._predicted else "no bound known"
        if whole.shape and whole.shape.context is Context.NO_CALLS:
            predicted = "no recursive call"
        points = counted(size, "point") if size else "more points than can be counted"
        lines = [
            f"{'Exact' if bounds.exact else 'Bounded'} over {points}: "
            f"{counted(bounds.iterations, 'iteration')} ({predicted}), "
            f"{counted(bounds.evaluations, 'evaluation')}."
        ]
        if not bounds.exact:
            lines.append(f"All of the above holds, but {self._solving.shortfall}, so more may be true.")
        return prose(*lines, f"Partly unknown: {self._target.gap}.") if self._target.gap else prose(*lines)


def _provided(assumes: list[str], sections: list[Section]) -> list[Section]:
    """No line may read as if it held without the condition."""
    condition = f"If {assumption(assumes)}"
    found = [prose(f"{condition}:")] if sections[0].rows else []
    for section in sections:
        lines = [line.replace("If ", "If also ", 1) for line in section.lines]
        if not found:
            first = section.lines[0]
            joint = (
                f", and {first.removeprefix('If ')}"
                if first.startswith("If ")
                else f", {first[0].lower()}{first[1:]}"
            )
            lines[0] = condition + joint
        found.append(section._replace(lines=tuple(lines)))
    return found


def explain_at(document: Document, offset: int, budget: int) -> Explanation | None:
    """For a function's name at its definition, or at a use and that use's type."""
    found = targets.at(document, offset)
    return Explanation(Solving(document, "frontiers", budget), *found) if found else None


def explain_name(document: Document, name: str, budget: int) -> Explanation | None:
    """`f`, or `f.go` for a local function."""
    target = targets.named(document, name)
    return (
        Explanation(Solving(document, "frontiers", budget), target, target.function.span) if target else None
    )
