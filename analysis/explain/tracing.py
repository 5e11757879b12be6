"""Follows an undefined argument through a function, to where it stops the call and where it does not."""

from __future__ import annotations

from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.patterns import can_fail
from strictlens.analysis.core.terms import Local, Pattern, Site, Term, reached_locals
from strictlens.analysis.explain.names import called, why_unknown
from strictlens.analysis.facts import Note
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.strictness.places import evaluates
from strictlens.analysis.strictness.questions import Known, Questions
from strictlens.analysis.strictness.values import BOTTOM, INFINITE, TOP, Cell, Data, Finite, Value, Values
from strictlens.analysis.types.representation import InstanceUse

_MOST_NOTES = 5
# The more a way out says about the cause, the earlier it is shown.
_UNUSED, _UNKNOWN, _LAZY, _PASSED_ON = range(4)


class Trace(NamedTuple):
    forcings: tuple[Note, ...]
    escapes: tuple[Note, ...]


def trace(questions: Questions, body: Term, arguments: Values, name: str) -> Trace:
    """`name` is how the notes refer to the undefined part of the arguments."""
    tracer = _Tracer(questions, name)
    tracer.follow(body, arguments, {})
    first = [note for rank, note in tracer.escapes if rank < _PASSED_ON]
    escapes = [note for rank, note in sorted(tracer.escapes) if rank < _PASSED_ON or not first]
    return Trace(
        tuple(sorted(set(tracer.forcings))[:_MOST_NOTES]), tuple(dict.fromkeys(escapes))[:_MOST_NOTES]
    )


class _Tracer:
    def __init__(self, questions: Questions, name: str) -> None:
        self._questions, self._name = questions, name
        self.forcings: list[Note] = []
        self.escapes: list[tuple[int, Note]] = []

    def _note(self, site: Site, message: str) -> Note:
        return Note(self._questions.document.span(site), message[0].upper() + message[1:])

    def follow(self, term: Term, arguments: Values, known: Known) -> bool:
        """Whether it stops before any guard can fall through, so that nothing after it is reached."""
        match term:
            case core.Lambda() if term.arity <= len(arguments):
                self._clauses(term.clauses, arguments[: term.arity], arguments[term.arity :], known)
                return False
            case core.Case():
                if self._stops(term.subject, known) and evaluates(term.clauses[0].patterns[0]):
                    self._locate(term.subject, known, "by this case")
                    return True
                return self._clauses(term.clauses, (self._value(term.subject, known),), arguments, known)
            case core.If():
                if self._stops(term.condition, known):
                    self._locate(term.condition, known, "by this test")
                    return True
                for branch in filter(None, (term.then, term.otherwise)):
                    self.follow(branch, arguments, known)
                return False
            case core.Branches():
                return any(self.follow(option, arguments, known) for option in term.options)
            case core.Let():
                for binding in term.bindings:
                    if binding.strict and self._stops(binding.body, known):
                        self._locate(binding.body, known, "by this strict binding")
                        return True
                return self.follow(term.body, arguments, known)
            case core.Annotated():
                return self.follow(term.inner, arguments, known)
        self._result(term, arguments, known)
        return False

    def _clauses(self, clauses: list[core.Clause], subjects: Values, rest: Values, known: Known) -> bool:
        for clause in clauses:
            bound, is_certain = dict(known), True
            for pattern, subject in zip(clause.patterns, subjects, strict=True):
                if stop := _bind(pattern, subject, bound):
                    how = _cause(stop, clause)
                    self.forcings.append(self._note(stop.site, f"{self._name} is evaluated by {how}."))
                    if is_certain:
                        return True
                    break
                if not _may_match(pattern, subject):
                    break
                is_certain &= not can_fail(pattern)
            else:
                if self.follow(clause.body, rest, bound) and is_certain:
                    return True
        return False

    def _value(self, term: Term, known: Known) -> Value:
        return self._questions.value(term, (), known) if self._uses(term, known) else TOP

    def _stops(self, term: Term, known: Known) -> bool:
        return self._value(term, known) is BOTTOM

    def _uses(self, term: Term, known: Known) -> bool:
        return not known.keys().isdisjoint(reached_locals(term))

    def _result(self, term: Term, arguments: Values, known: Known) -> None:
        is_given = any(argument is not TOP for argument in arguments)
        if not self._questions.undefined(term, arguments, known):
            rank, site, message = self._escape(term, known, is_given)
            self.escapes.append((rank, self._note(site, message)))
        elif self._questions.undefined(term, (TOP,) * len(arguments)):
            self.forcings.append(self._note(term.site, "this branch fails or loops, whatever it is given."))
        elif is_given:
            self.forcings.append(self._note(term.site, f"{self._name} is evaluated by this function."))
        else:
            self._locate(term, known, "as the result")

    def _locate(self, term: Term, known: Known, how: str, entered: tuple[Local, ...] = ()) -> None:
        """Goes down an undefined term to the use that makes it so."""
        if isinstance(term, core.Apply):
            callee = called(term)
            how = f"by {callee}" if callee else how
            for argument in term.arguments:
                if self._stops(argument, known) and self._is_needed(term, argument, known):
                    return self._locate(argument, known, how, entered)
        elif isinstance(term, core.Use) and term.local.binding and term.local not in entered:
            return self._locate(term.local.binding.body, known, how, (*entered, term.local))
        self.forcings.append(self._note(term.site, f"{self._name} is evaluated here, {how}."))
        return None

    def _is_needed(self, call: core.Apply, argument: Term, known: Known) -> bool:
        """Whether the call would stop on this argument alone."""
        values = [
            BOTTOM if one is argument else TOP if self._uses(one, known) else self._questions.value(one)
            for one in call.arguments
        ]
        return self._questions.undefined(call.function, tuple(values))

    def _escape(self, term: Term, known: Known, is_given: bool) -> tuple[int, Site, str]:
        name = self._name
        if not is_given and not self._uses(term, known):
            if isinstance(term, core.Unknown) and not called(term):
                return _UNKNOWN, term.site, f"{why_unknown(self._questions.program, term)}."
            return _UNUSED, term.site, f"this branch can return without {name}."
        while isinstance(term, core.Apply) and not is_given:
            inner = [one for one in term.arguments if self._uses(one, known)]
            # If the callee would evaluate its argument, or is this function, the cause lies further in.
            if len(inner) != 1 or self._stops(inner[0], known):
                break
            if not (self._is_recursive(term.function) or self._is_needed(term, inner[0], known)):
                break
            term = inner[0]
        callee = term.function if isinstance(term, core.Apply) else term
        rank, message = self._obstacle(
            callee, called(term) or "this", isinstance(term, core.Apply) or is_given
        )
        return rank, callee.site if rank == _UNKNOWN else term.site, message

    def _is_recursive(self, callee: Term) -> bool:
        if isinstance(callee, core.Use) and callee.local.binding:
            return callee.local.binding.site.contains(callee.site)
        return isinstance(callee, core.Global) and callee.entity is self._questions.program.entity

    def _obstacle(self, callee: Term, shown: str, is_call: bool) -> tuple[int, str]:
        name, program = self._name, self._questions.program
        if reason := why_unknown(program, callee):
            return _UNKNOWN, f"{reason}."
        if not is_call:
            return _LAZY, f"this is not proved to evaluate {name}."
        if isinstance(callee, core.Construct):
            return _LAZY, f"{name} is only stored here: a constructor does not evaluate its lazy fields."
        if isinstance(callee, core.Use) and callee.local.binding is None:
            return _LAZY, f"{shown} is a parameter, and may be a function that ignores {name}."
        if self._is_recursive(callee):
            return _PASSED_ON, f"{name} is only passed on to the next call."
        if isinstance(callee, core.Global):
            if callee.entity.name in (">>=", ">>") and callee.entity.in_library:
                return _LAZY, f"an action is a value: making this one is not proved to evaluate {name}."
            passed = program.passed(callee) if class_of(callee.entity) else []
            if passed and not isinstance(passed[0], InstanceUse):
                return _LAZY, f"{shown} is a class method, and at some types it may not evaluate {name}."
        return _LAZY, f"{shown} is not proved to evaluate {name}."


def _cause(stop: Pattern, clause: core.Clause) -> str:
    if not isinstance(stop, core.Bang):
        return "matching this pattern"
    if not stop.implicit:
        return "this bang"
    # The clause that stands for an empty `case` has no place of its own.
    return "this case" if stop.site == clause.site else "the Strict extension"


def _fields(pattern: core.Deconstruct, value: Value) -> Values | None:
    """None if the value cannot have the constructor."""
    constructor = pattern.constructor
    if constructor.form == "newtype":
        return (value,)
    if isinstance(value, Data) and len(value.alternatives) == len(constructor.arities):
        return value.alternatives[constructor.tag]
    if constructor.form == "list" and (value is INFINITE or isinstance(value, Cell | Finite)):
        if not constructor.arity:
            return None
        if isinstance(value, Cell):
            return value.head, value.tail
        return (value.element, TOP) if isinstance(value, Finite) else (TOP, INFINITE)
    return (TOP,) * constructor.arity


def _may_match(pattern: Pattern, value: Value) -> bool:
    return not isinstance(pattern, core.Deconstruct) or _fields(pattern, value) is not None


def _bind(pattern: Pattern, value: Value, known: dict[Local, Value]) -> Pattern | None:
    """Notes the variables whose value is known, and gives the pattern at which the match stops."""
    if value is TOP:
        return None
    if value is BOTTOM and evaluates(pattern) and not isinstance(pattern, core.Bind | core.Typed):
        return pattern
    match pattern:
        case core.Bind():
            known[pattern.local] = value
            return _bind(pattern.inner, value, known) if pattern.inner else None
        case core.Bang() | core.Typed():
            return _bind(pattern.inner, value, known)
        case core.Lazy() if value is BOTTOM:
            known.update(dict.fromkeys(core.pattern_locals(pattern), BOTTOM))
        case core.Lazy():
            _bind(pattern.inner, value, known)
        case core.Deconstruct():
            fields = zip(pattern.fields, _fields(pattern, value) or (), strict=False)
            return next(filter(None, (_bind(inner, field, known) for inner, field in fields)), None)
    return None
