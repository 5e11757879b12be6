"""What the hover and `explain` say about a function."""

from __future__ import annotations

from strictlens.analysis.facts import Function, Span
from strictlens.analysis.solvers.equation import Map
from strictlens.analysis.solvers.prediction import Context
from strictlens.analysis.whole import formulas, picture
from strictlens.analysis.whole.data import whole_as_json
from strictlens.analysis.whole.formulas import Formulas
from strictlens.analysis.whole.layouts import Arrow
from strictlens.analysis.whole.rules import rules
from strictlens.analysis.whole.sections import Section, plain_text, prose
from strictlens.analysis.whole.solving import Solving, Whole
from strictlens.analysis.whole.targets import Target
from strictlens.analysis.whole.verdicts import Verdicts
from strictlens.analysis.wording import assumption, counted, listed, sentence

# These keep an explanation to one screen.
_MOST_ROWS = 6
_MOST_RULES = 4
_MOST_SENTENCES = 8


class Explanation:
    def __init__(self, solving: Solving, target: Target, span: Span) -> None:
        self.span = span
        self._verdicts = Verdicts(solving, target, target.subject, refined=True) if target.subject else None
        self.function: Function = self._verdicts.function if self._verdicts else target.function
        self._gap, self._assumes = target.gap, list(target.assumable.values())
        self._predicted = solving.predicted(self._verdicts.whole) if self._verdicts else None
        self._budget = solving.budget

    def sections(self) -> list[Section]:
        sections = [Section("code", (self._signature(),))]
        verdicts = self._verdicts
        if verdicts is None:
            return [*sections, prose(f"Not analysed: {self.function.reason}.")]
        sections += [prose(*self._sentences(verdicts)), *self._abstract_function(verdicts)]
        sections.append(prose(*self._standing(verdicts.whole)))
        return [section for section in sections if section.lines or section.rows]

    def text(self) -> str:
        """All of it, for a fixed-width font."""
        return plain_text(self.sections())

    def as_json(self) -> dict[str, object]:
        whole = self._verdicts.whole if self._verdicts else None
        bounded = whole is not None and not whole.bounds.exact
        return {
            "name": self.function.name,
            "type": self.function.type,
            "status": "bounded" if bounded else self.function.status,
            "reason": f"the budget of {counted(self._budget, 'step')} ran out"
            if bounded
            else self.function.reason,
            "predicted_iterations": self._predicted,
            **whole_as_json(whole),
        }

    def svg(self) -> str | None:
        """None if the argument lattice is too large to draw. Where bounded, it shows the upper bound."""
        if self._verdicts is None or self.why_not_drawn():
            return None
        whole = self._verdicts.whole
        title = self._signature() + ("" if whole.bounds.exact else " (upper bound)")
        return picture.picture(whole.arrow, title, whole.bounds.at_most)

    def why_not_drawn(self) -> str | None:
        if self._verdicts is None:
            return self.function.reason
        size = self._verdicts.whole.arrow.space.source.size
        if size is None or size > picture.MOST_POINTS:
            return f"its arguments have more than {picture.MOST_POINTS} points"
        return None if self.function.arguments else "it takes no arguments"

    def _signature(self) -> str:
        name = self.function.name
        shown = name if name[:1].isalpha() or name.startswith("_") else f"({name})"
        return f"{shown} :: {self.function.type}" if self.function.type else shown

    def _sentences(self, verdicts: Verdicts) -> list[str]:
        if self.function.diverges:
            return ["No call of it returns, whatever the arguments."]
        lines, unproved = [], []
        for position, argument in enumerate(self.function.arguments):
            if position in verdicts.undecided:
                lines.append(f"Undecided: {verdicts.undecided[position]}.")
            elif argument.proved.depth or argument.conditional:
                lines.append(sentence(argument, position))
            else:
                lines.append(
                    sentence(argument, position).removesuffix(".") + ", and no refinement could prove it."
                )
                unproved.append(position)
        if len(lines) <= _MOST_SENTENCES:
            return lines
        return _shortened(lines, unproved, _names(self.function, verdicts.whole.arrow))

    def _abstract_function(self, verdicts: Verdicts) -> list[Section]:
        """What is proved; then, where it says more, what holds if the class methods are strict."""
        if self.function.diverges:
            return []
        proved = self._description(verdicts.whole)
        assumed = proved if verdicts.assumed is verdicts.whole else self._description(verdicts.assumed)
        if assumed == proved:
            return proved
        # Two long descriptions would not fit, and the sentences have said what is proved.
        both = sum(len(section.lines + section.rows) for section in proved + assumed) <= _MOST_ROWS
        return [*(proved if both else ()), prose(f"If {assumption(self._assumes)}:"), *assumed]

    def _description(self, whole: Whole) -> list[Section]:
        names = _names(self.function, whole.arrow)
        return [_needs(whole, names), prose(*rules(whole.arrow, names, whole.bounds.at_most, _MOST_RULES))]

    def _standing(self, whole: Whole) -> list[str]:
        bounds, size = whole.bounds, whole.arrow.space.source.size
        predicted = f"at most {self._predicted:,} predicted" if self._predicted else "no bound known"
        if whole.shape and whole.shape.context is Context.NO_CALLS:
            predicted = "no recursive call"
        evaluations = counted(bounds.evaluations, "evaluation")
        work = f"{counted(bounds.iterations, 'iteration')} ({predicted}), {evaluations}"
        points = counted(size, "point") if size else "more points than can be counted"
        if bounds.exact:
            lines = [f"Exact over {points}: {work}."]
        else:
            lines = [f"Bounded, as {counted(self._budget, 'step')} cannot cover {points}: {work}."]
        return [*lines, f"Partly unknown: {self._gap}."] if self._gap else lines


def _names(function: Function, arrow: Arrow) -> list[str]:
    """An argument without a name goes by its kind, if no other argument is of that kind."""
    kinds = [member.noun for member in arrow.arguments.members]
    return [
        argument.name
        or ("the argument" if len(kinds) == 1 and not kind else None)
        or (f"the {kind}" if kind and kinds.count(kind) == 1 else f"argument {position}")
        for position, (argument, kind) in enumerate(zip(function.arguments, kinds, strict=True), 1)
    ]


def _needs(whole: Whole, names: list[str]) -> Section:
    """One formula as a sentence, or several as a table. The lower bound has a column where it differs."""
    bounds = whole.bounds
    functions: list[Map] = [bounds.at_most] if bounds.exact else [bounds.at_most, bounds.at_least]
    columns = [Formulas(whole.arrow, names, function) for function in functions]
    rows, complete = formulas.rows(whole.arrow, columns, _MOST_ROWS)
    if all(row[1] == row[-1] for row in rows):
        table: list[tuple[str, ...]] = [("Part", "Needs"), *((row[0], row[1]) for row in rows)]
    else:
        table = [
            ("Part", "Needs at least", "At most"),
            *((a, b, "the same" if b == c else c) for a, b, c in rows),
        ]
    if len(table) == len(table[0]) == 2:
        formula = table[1][1]
        return prose(f"The result {'is' if formula == formulas.NEVER else 'needs'} {formula}.")
    return Section("table", rows=(*table, *(() if complete else [("…",) * len(table[0])])))


def _shortened(lines: list[str], unproved: list[int], names: list[str]) -> list[str]:
    """The unproved arguments share one sentence, and what still does not fit is counted."""
    kept = [line for position, line in enumerate(lines) if position not in unproved]
    if len(kept) > _MOST_SENTENCES:
        kept[_MOST_SENTENCES - 1 :] = [
            f"More is proved or undecided of {len(kept) - _MOST_SENTENCES + 1} other arguments."
        ]
    if unproved:
        kept.append(f"No refinement could prove anything of {listed([names[i] for i in unproved], 'or')}.")
    return kept
