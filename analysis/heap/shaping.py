"""Gives an unknown value the shape that the run's plan chooses for it."""

from __future__ import annotations

from strictlens.analysis.engine.queries import query
from strictlens.analysis.heap.choices import ListEnd
from strictlens.analysis.heap.forcing import Heap
from strictlens.analysis.heap.objects import Cell, Object, Origin, Unknown, Value, settled
from strictlens.analysis.modules.members import CONS, NIL, Constructor, base_constructor, constructors
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types.representation import constructor_of
from strictlens.analysis.types.written import field_types

_TRUE, _FALSE = base_constructor("True"), base_constructor("False")
# Below this, the fields of an unknown value are decided along with it.
_DEEPEST_LABEL = 3


class Shaper(Heap):
    def shape(self, value: Unknown, asked: Constructor) -> Cell | None:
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
        level = value.level + (constructor.form == "recursive" and _branches(constructor.type))
        if level > len(self.descents):
            self.descents.append(self.time)
        for index in range(constructor.arity):
            is_tail = constructor is CONS and index == 1
            is_alike = is_tail or constructor.form == "recursive" or value.depth >= _DEEPEST_LABEL
            origin = Origin.COMPUTED if value.origin is Origin.STREAMED and not is_tail else value.origin
            field = Unknown(
                value.label if is_alike else (value.label, index), origin, value.bounded, value.wear
            )
            field.is_unique = value.origin is Origin.STREAMED and not is_tail
            field.is_constant, field.is_small = value.is_constant, True
            field.depth, field.level = value.depth + (not is_alike), level
            if is_tail:
                field.position, field.wear = value.position + 1, value.wear + value.bounded
            fields.append(field)
        value.decided = cell = Cell(constructor, fields)
        self.cells.append(cell)
        return cell

    def is_true(self, condition: Value, usual: bool, is_named: bool) -> bool:
        if type(condition) is not Unknown or condition.decided:
            cell = settled(condition)
            return type(cell) is Cell and cell.constructor.entity is _TRUE.entity
        is_counted = condition.origin is Origin.COMPUTED and not is_named
        answer = self.choices.decide(condition.label, condition, usual, is_counted, self.time)
        condition.decided = cell = Cell(_TRUE if answer else _FALSE, [])
        self.cells.append(cell)
        return answer


@query
def _branches(type: Entity) -> bool:
    """A type that goes on in one place alone is a list by another name, and may be as long."""
    fields = [field for one in constructors(type) for field in field_types(one)]
    return sum(constructor_of(one) is type for one in fields) != 1
