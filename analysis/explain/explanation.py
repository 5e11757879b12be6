"""What the hover and `explain` say about a function."""

from __future__ import annotations

import re
from functools import cached_property
from itertools import islice

from strictlens.analysis.explain import picture
from strictlens.analysis.explain.data import whole_as_json
from strictlens.analysis.explain.description import description
from strictlens.analysis.explain.formulas import NEVER
from strictlens.analysis.explain.parameters import parameters_of
from strictlens.analysis.explain.uses import verdicts_at_use
from strictlens.analysis.explain.why import places
from strictlens.analysis.facts import Function, Span, Why
from strictlens.analysis.facts.sections import Section, prose
from strictlens.analysis.facts.wording import assumption, counted, prefix_form
from strictlens.analysis.solvers.prediction import Context
from strictlens.analysis.strictness.document import Document
from strictlens.analysis.whole import targets
from strictlens.analysis.whole.results import Whole
from strictlens.analysis.whole.solving import Solving
from strictlens.analysis.whole.targets import Target
from strictlens.analysis.whole.verdicts import Verdicts

# These keep an explanation, and a hover, to one screen.
_MOST_VERDICTS = 12
_MOST_LINES_FOR_BOTH = 6
_MOST_IN_HOVER = 3
# In characters: two lines of a hover.
_LONGEST_IN_HOVER = 140

_BANG_CAUTION = "A bang on what only a run evaluates could move an error ahead of an effect."
_NOTHING_NEEDED = "No part of the result is proved to need any one argument."


class Explanation:
    """Good until the workspace next changes."""

    def __init__(self, solving: Solving, target: Target, span: Span) -> None:
        self.span = span
        self._solving, self._target = solving, target
        self._verdicts = Verdicts(solving, target, target.subject, refined=True) if target.subject else None
        self.function: Function = self._verdicts.function if self._verdicts else target.function
        self._predicted = solving.predicted(self._verdicts.whole) if self._verdicts else None

    def hover(self) -> list[Section]:
        """The verdicts, then a few sentences on what depends on what. Most constants have nothing."""
        signature, verdicts = Section("code", (self._signature(),)), self._verdicts
        if verdicts is None or self.function.diverges:
            return self.sections()[:2]
        found = [signature, Section("list", self._sentences), prose(*self._caution())]
        said = _in_sentences(self._abstract_function(verdicts), list(self._target.assumable.values()))
        short = [one for one in said if len(one) <= _LONGEST_IN_HOVER]
        found.append(prose(*short[:_MOST_IN_HOVER]))
        if not (self.function.arguments or short):
            return []
        if verdicts.undecided:
            found.append(prose(f"More may be true, but {self._solving.shortfall}."))
        if self._target.gap and not any(self._target.gap in line for line in self._sentences):
            found.append(prose(f"More may be true, but {self._target.gap}."))
        if release := self._release():
            found.append(prose(f"By the source of `{release}`."))
        return [one for one in found if one.lines]

    def _release(self) -> str | None:
        """Claims about a dependency's function are about one version of it."""
        subject = self._target.subject
        return self._solving.document.workspace.release_of(subject(()).symbol.module) if subject else None

    def text(self) -> str:
        """For a fixed-width font: the sections and, at a definition, the places that answer "Why?"."""
        blocks = [section.text() for section in self.sections()]
        if self._verdicts and not (self._target.is_use or self.function.diverges):
            blocks.append(places(self._solving.document, self._arguments))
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

    def sections(self) -> list[Section]:
        signature, verdicts = Section("code", (self._signature(),)), self._verdicts
        if verdicts is None:
            return [signature, prose(f"Not analysed: {self.function.reason}.")]
        if self.function.diverges:
            body = [prose("No call of it returns, whatever the arguments.")]
        else:
            bare = (re.sub(r"^`([^`]+)`", r"\1", line) for line in self._sentences)
            undecided = (f"Undecided. {verdicts.between(position)}" for position in verdicts.undecided)
            body = [prose(*bare, *self._caution(), *islice(undecided, _MOST_IN_HOVER))]
            body += self._abstract_function(verdicts)
        return [signature, *(one for one in body if one.lines or one.rows), self._standing(verdicts.whole)]

    def _signature(self) -> str:
        shown = prefix_form(self.function.name)
        return f"{shown} :: {self.function.type}" if self.function.type else shown

    @cached_property
    def _arguments(self) -> list[Why]:
        """They come from questions on demand, which the budget for whole functions does not limit."""
        document, names = self._solving.document, self._verdicts.names if self._verdicts else []
        if self._target.is_use:
            return verdicts_at_use(document, self.function, names)
        return parameters_of(
            document, self._target.function._replace(arguments=self.function.arguments), names
        )

    @cached_property
    def _sentences(self) -> tuple[str, ...]:
        lines = [one.summary for one in self._arguments]
        if len(lines) > _MOST_VERDICTS + 1:
            lines[_MOST_VERDICTS:] = ["The hover on each other parameter gives its verdict."]
        return tuple(lines)

    def _caution(self) -> list[str]:
        return [_BANG_CAUTION] if any(one.bang_reorders for one in self._arguments) else []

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
        if whole.recursion and whole.recursion.context is Context.NO_CALLS:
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


def _in_sentences(sections: list[Section], assumes: list[str]) -> list[str]:
    """Each is true alone. Those that repeat the verdicts, as "Evaluating the result needs x" does, go."""
    lines: list[str] = []
    condition, lead = f"If {assumption(assumes)}", "Evaluating"
    for section in sections:
        if section.lines == (f"{condition}:",):
            lead = f"{condition}, evaluating"
            continue
        rows = (row for row in section.rows[1:] if row[1])
        lines += [f"{lead} {part} {needs if needs == NEVER else f'needs {needs}'}." for part, needs in rows]
        lines += [line.replace("If also ", f"{condition}, and ", 1) for line in section.lines]
    return [one for one in lines if one != _NOTHING_NEEDED and (" or " in _needs(one) or not _needs(one))]


def _needs(line: str) -> str:
    """What the line says that the whole result needs."""
    return line.partition("valuating the result needs ")[2]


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
