"""Random patterns."""

from copy import copy
from itertools import count

from tests.ghc.haskell_types import INT, arrows, match, substitute
from tests.ghc.programs.scope import Variable
from tests.ghc.programs.vocabulary import CONSTRUCTORS, HOLE, SYNONYMS


def constructors_of(type_, among=CONSTRUCTORS):
    """Each constructor of a type, with the types of its fields."""
    for constructor in among:
        fields, result = arrows(constructor.type)
        if (bindings := match(result, type_, {})) is not None:
            yield constructor, [substitute(field, bindings) for field in fields]


def fill(text, arguments):
    """A form applied to its arguments, which must be atoms, as an atom."""
    holes = len(set(HOLE.findall(text)))
    filled = HOLE.sub(lambda hole: arguments[int(hole[1])], text)
    head = f"({filled})" if holes else filled
    return f"({' '.join([head, *arguments[holes:]])})" if arguments[holes:] else head


class Patterns:
    """Each method returns a pattern, as an atom, and the variables that it binds."""

    def __init__(self, rng, extended=False):
        self._rng, self._extended = rng, extended
        self._numbers = count()

    def without_synonyms(self):
        plain = copy(self)
        plain._extended = False
        return plain

    def fresh(self, prefix="x"):
        return f"{prefix}{next(self._numbers)}"

    def variable(self, type_, anchored=False):
        name = self.fresh()
        return f"(!{name})" if self._rng.random() < 0.08 else name, [Variable(name, type_, anchored)]

    def total(self, type_, anchored=False):
        """One that matches every defined value."""
        return self._pattern(type_, anchored, False, 0.35)

    def refutable(self, type_, anchored=False):
        return self._pattern(type_, anchored, True, 0.9)

    def several(self, make, types, anchored=False):
        made = [make(type_, anchored) for type_ in types]
        return [text for text, _ in made], [variable for _, bound in made for variable in bound]

    def _pattern(self, type_, anchored, may_fail, eagerness):
        rng = self._rng
        options = list(constructors_of(type_))
        if self._extended and rng.random() < eagerness * 0.3:
            synonym, fields = rng.choice([*constructors_of(type_, SYNONYMS if may_fail else SYNONYMS[:-1])])
            inner, bound = self.several(lambda t, a: self._pattern(t, a, may_fail, 0.2), fields, anchored)
            return fill(synonym.text, inner), bound
        if type_ == INT and may_fail and rng.random() < eagerness * 0.7:
            return rng.choice(["0", "0", "1", "(-1)"]), []
        if not options or (len(options) > 1 and not may_fail) or rng.random() > eagerness:
            return (
                (rng.choice(["_", "_", "(!_)"]), [])
                if rng.random() < 0.06
                else self.variable(type_, anchored)
            )
        constructor, fields = rng.choice(options)
        inner, bound = self.several(lambda t, a: self._pattern(t, a, may_fail, 0.2), fields, anchored)
        text = fill(constructor.text, inner)
        if type_ == ("Row",) and rng.random() < 0.5:
            # Fields are matched in the order written, not the order declared.
            labelled = [f"{label} = {p}" for label, p in zip(("count", "items", "flag"), inner, strict=True)]
            text = f"(Row {{{', '.join(rng.sample(labelled, 3))}}})"
        roll = rng.random()
        if roll < 0.1:
            name = self.fresh()
            return f"{name}@{text}", [Variable(name, type_, anchored), *bound]
        if roll < (0.16 if may_fail else 0.3):
            return rng.choice([f"(~{text})", f"(~{text})", f"(~(~{text}))", f"(!{text})"]), bound
        return text, bound
