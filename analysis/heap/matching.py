"""Matches patterns, and gives an unknown value the shape that the run's plan chooses for it."""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.heap.choices import ListEnd
from strictlens.analysis.heap.evaluator import Evaluator
from strictlens.analysis.heap.forcing import Failed
from strictlens.analysis.heap.objects import Cell, Frame, Object, Origin, Thunk, Unknown, Value, settled
from strictlens.analysis.modules.members import CONS, NIL, Constructor, base_constructor

_TRUE = base_constructor("True")
# Below this, the fields of an unknown value are decided along with it.
_DEEPEST_LABEL = 3
_MOST_BINDERS = 8


class Matcher(Evaluator):
    def matches(self, pattern: core.Pattern, subject: Object, frame: Frame) -> bool:
        if isinstance(pattern, core.Bind | core.Wildcard):
            if frame.centre is None:
                _note_binder(pattern, subject, frame)
            if frame.program.is_evaluated_at_once(pattern):
                self.demand(subject, pattern, frame)
            if isinstance(pattern, core.Wildcard):
                return True
            frame.variables[pattern.local] = subject
            return pattern.inner is None or self.matches(pattern.inner, subject, frame)
        match pattern:
            case core.Deconstruct():
                return self._deconstructs(pattern, subject, frame)
            case core.Bang():
                self.demand(subject, pattern, frame)
                return self.matches(pattern.inner, subject, frame)
            case core.Equals():
                return self._equals(pattern, self.demand(subject, pattern, frame), frame)
            case core.Typed():
                return self.matches(pattern.inner, subject, frame)
            case core.Lazy():
                self.bind_lazily(pattern.inner, subject, frame)
                return True
            case core.View():
                viewed = self.apply(self.evaluate(pattern.function, frame), [subject], pattern, frame)
                return self.matches(pattern.inner, viewed, frame)
        assert isinstance(pattern, core.Opaque)
        self.escape([subject], frame)
        unknown = Unknown((pattern, frame.centre), Origin.FOREIGN)
        return self.choices.decide(unknown.label, unknown, True, False, self.time) and all(
            self.matches(part, Unknown((part, frame.centre), Origin.FOREIGN), frame) for part in pattern.parts
        )

    def bind_lazily(self, pattern: core.Pattern, subject: Object, frame: Frame) -> Thunk:
        match = self.suspend(pattern, frame)
        match.subject = subject
        for local in core.pattern_locals(pattern):
            selector = frame.variables[local] = self.suspend(pattern, frame)
            selector.subject, selector.variable = match, local
        return match

    def resume_match(self, thunk: Thunk) -> Value:
        """A match gives the values of its variables, as the fields of a cell."""
        pattern, subject = thunk.node, thunk.subject
        assert isinstance(pattern, core.Pattern) and subject
        variables = core.pattern_locals(pattern)
        if thunk.variable:
            matched = self.demand(subject, pattern, thunk.frame)
            assert isinstance(matched, Cell)
            return self.force(matched.fields[variables.index(thunk.variable)])
        home = thunk.frame
        frame = Frame(home.program, home.centre or core.Anything(pattern.site), home.dictionaries, home)
        frame.caller, frame.born = home, home.born
        if not self.matches(pattern, subject, frame):
            raise Failed
        return Cell(NIL, [frame.variables[local] for local in variables])

    def _deconstructs(self, pattern: core.Deconstruct, subject: Object, frame: Frame) -> bool:
        constructor = pattern.constructor
        if constructor.form == "newtype":
            return self.matches(pattern.fields[0], subject, frame)
        value: Object = self.demand(subject, pattern, frame)
        if isinstance(value, Unknown):
            value = value.decided or self._shape(value, constructor) or value
        if not isinstance(value, Cell) or value.constructor.type is not constructor.type:
            # A coercion may leave a value of another type.
            return not isinstance(value, Unknown) and self.matches(
                pattern, self._stand_in(pattern, frame), frame
            )
        if value.constructor is CONS:
            value.last_read = (self.time, frame)
            value.first_read = value.first_read or value.last_read
        if value.constructor.tag != constructor.tag:
            return False
        for field, held in zip(pattern.fields, value.fields, strict=True):
            if not self.matches(field, held, frame):
                return False
        return True

    def _stand_in(self, pattern: core.Pattern, frame: Frame) -> Unknown:
        return Unknown((pattern, frame.centre), Origin.COMPUTED)

    def _shape(self, value: Unknown, asked: Constructor) -> Cell | None:
        """The cell that the value is, if that is now settled."""
        if asked.form == "list":
            return self._filled(value, CONS if self._goes_on(value) else NIL)
        if asked.tag in value.excluded:
            return None
        arities = asked.arities
        if len(value.excluded) < len(arities) - 1:
            # The constructor that usually lets a loop go on is the last of those with the most fields.
            usual = max(range(len(arities)), key=lambda tag: (arities[tag], tag))
            is_usual = asked.tag == usual if any(arities) else asked.tag == 0
            test = (value.label, asked.entity)
            if not self.choices.decide(test, value, is_usual, not any(arities), self.time):
                value.excluded += (asked.tag,)
                return None
        return self._filled(value, asked)

    def _goes_on(self, items: Unknown) -> bool:
        test = ListEnd(items.label)
        if test in self.plan.turned:
            return items.position == 0
        return self.choices.decide(test, items, True, items.origin is Origin.STREAMED, self.time) or (
            items.position == 0 and self.choices.has_spare_cell(test)
        )

    def _filled(self, value: Unknown, constructor: Constructor) -> Cell:
        fields: list[Object] = []
        for index in range(constructor.arity):
            is_tail = constructor is CONS and index == 1
            is_alike = is_tail or constructor.form == "recursive" or value.depth >= _DEEPEST_LABEL
            origin = Origin.COMPUTED if value.origin is Origin.STREAMED and not is_tail else value.origin
            field = Unknown(
                value.label if is_alike else (value.label, index), origin, value.bounded, value.wear
            )
            field.is_unique = value.origin is Origin.STREAMED and not is_tail
            field.is_constant, field.is_small = value.is_constant, True
            field.depth = value.depth + (not is_alike)
            if is_tail:
                field.position, field.wear = value.position + 1, value.wear + value.bounded
            fields.append(field)
        value.decided = cell = Cell(constructor, fields)
        if constructor is CONS:
            self.list_cells.append(cell)
        return cell

    def _equals(self, pattern: core.Equals, value: Value, frame: Frame) -> bool:
        if not isinstance(value, Unknown):
            self.escape([value], frame)
            value = self._stand_in(pattern, frame)
        if value.literal is not None:
            return value.literal == pattern.literal.site.text
        return self.choices.decide((pattern, frame.centre), value, False, True, self.time)

    def is_true(self, term: core.If, condition: Value, frame: Frame) -> bool:
        if not isinstance(condition, Unknown) or condition.decided:
            cell = settled(condition)
            return isinstance(cell, Cell) and cell.constructor.entity is _TRUE.entity
        recurs, program = self.code.recurs, frame.program
        usual = recurs(term.then, program) and not recurs(term.otherwise, program)
        is_counted = condition.origin is Origin.COMPUTED and not isinstance(term.condition, core.Global)
        answer = self.choices.decide(condition.label, condition, usual, is_counted, self.time)
        condition.decided = Cell(_TRUE if answer else base_constructor("False"), [])
        return answer


def _note_binder(pattern: core.Pattern, subject: Object, frame: Frame) -> None:
    subject = settled(subject)
    if isinstance(subject, Thunk | Cell) and len(subject.binders) < _MOST_BINDERS:
        subject.binders += ((pattern, frame),)
