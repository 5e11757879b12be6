"""Follows an undefined argument through a function, to where it stops the call and where it does not.

With `running`, it follows a run of the result too, statement by statement.
"""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.patterns import can_fail
from strictlens.analysis.core.terms import Local, Site, Term, reached_locals
from strictlens.analysis.explain.binding import bind, cause, may_match
from strictlens.analysis.explain.names import called, library_name, why_unknown
from strictlens.analysis.facts import Note
from strictlens.analysis.modules.members import class_of
from strictlens.analysis.strictness.places import evaluates
from strictlens.analysis.strictness.questions import Known, Questions
from strictlens.analysis.strictness.running import Running
from strictlens.analysis.strictness.values import BOTTOM, TOP, Value, Values
from strictlens.analysis.types.representation import InstanceUse

_MOST_NOTES = 5


class Way(Enum):
    """How a path gets by without evaluating the argument. The more it says of the cause, the earlier."""

    ABSENT = auto()
    UNKNOWN = auto()
    DOUBTFUL = auto()
    STORED = auto()
    # To the next call: in some other way, or in its own place.
    RECURSIVE = auto()
    PASSED_ON = auto()


class Trace(NamedTuple):
    forcings: tuple[Note, ...]
    escapes: tuple[Note, ...]
    # The forcings that are the argument's doing, and the first escape of each way. Neither is cut short.
    uses: tuple[Note, ...]
    ways: dict[Way, Note]


class _Setting(NamedTuple):
    """Where a term stands."""

    known: Known
    running: Running | None
    # Its value is that of the function, or of the function's run.
    is_result: bool = True
    # Nothing else on this path mentions the argument.
    is_alone: bool = True


def trace(
    questions: Questions,
    body: Term,
    arguments: Values,
    name: str,
    running: Running | None = None,
    position: int | None = None,
) -> Trace:
    """The notes call the undefined part of the arguments `name`. A whole argument has a `position`."""
    tracer = _Tracer(questions, body, name, position)
    tracer.follow(body, arguments, _Setting({}, running))
    found = sorted(tracer.escapes, key=lambda escape: (escape[0].value, escape[1]))
    telling = [note for way, note in found if way not in (Way.RECURSIVE, Way.PASSED_ON)] or [
        note for _, note in found
    ]
    return Trace(
        tuple(sorted({*tracer.uses, *tracer.failures})[:_MOST_NOTES]),
        tuple(dict.fromkeys(telling))[:_MOST_NOTES],
        tuple(sorted(set(tracer.uses))),
        dict(reversed(found)),
    )


class _Tracer:
    def __init__(self, questions: Questions, body: Term, name: str, position: int | None) -> None:
        self._questions, self._body, self._name, self._position = questions, body, name, position
        self.uses: list[Note] = []
        self.failures: list[Note] = []
        self.escapes: list[tuple[Way, Note]] = []
        self._entered: set[Local] = set()
        # Something on the way may have evaluated it, so that no later branch is known to do without.
        self._clouded = False

    def _note(self, site: Site, message: str) -> Note:
        return Note(self._questions.document.span(site), message[0].upper() + message[1:])

    def _escape(self, way: Way, site: Site, message: str) -> None:
        self.escapes.append((way, self._note(site, message)))

    def follow(self, term: Term, arguments: Values, at: _Setting) -> bool:
        """Whether it stops before any guard can fall through, so that nothing after it is reached."""
        match term:
            case core.Lambda() if term.arity <= len(arguments):
                self._clauses(term.clauses, arguments[: term.arity], arguments[term.arity :], at)
                return False
            case core.Case():
                if evaluates(term.clauses[0].patterns[0]) or not _is_plain(term.subject):
                    forced = evaluates(term.clauses[0].patterns[0])
                    if self._tested(term.subject, at, "by this case", forced):
                        return True
                return self._clauses(term.clauses, (self._value(term.subject, at),), arguments, at)
            case core.If():
                if self._tested(term.condition, at, "by this test"):
                    return True
                for branch in filter(None, (term.then, term.otherwise)):
                    self.follow(branch, arguments, at)
                return False
            case core.Branches():
                return any(self.follow(option, arguments, at) for option in term.options)
            case core.Let():
                strict = (one.body for one in term.bindings if one.strict)
                if any(self._tested(body, at, "by this strict binding") for body in strict):
                    return True
                return self.follow(term.body, arguments, at)
            case core.Annotated():
                return self.follow(term.inner, arguments, at)
            case core.Apply(arguments=[first, second]) if at.running and self._mentions(term, at):
                if library_name(term.function) in (">>", ">>="):
                    return self._statements(term, first, second, at)
                if library_name(term.function) in ("when", "unless"):
                    return self._conditionally(term, first, second, at)
        self._result(term, arguments, at)
        return False

    def _tested(self, term: Term, at: _Setting, how: str, is_forced: bool = True) -> bool:
        """Whether the function stops on a term that it looks at before it goes on."""
        if not self._mentions(term, at):
            return False
        if is_forced and self._stops(term, at):
            self._locate(term, at._replace(running=None), how)
            return True
        if not _is_plain(term):
            self._on_the_way(term, at._replace(running=None), is_forced)
        return False

    def _on_the_way(self, term: Term, at: _Setting, is_forced: bool = True) -> None:
        before = len(self.escapes)
        if is_forced:
            self.follow(term, (), at._replace(is_result=False, is_alone=False))
        else:
            self._escape(Way.DOUBTFUL, term.site, f"this expression is not proved to evaluate {self._name}.")
        self._clouded |= len(self.escapes) > before

    def _statements(self, whole: core.Apply, first: Term, rest: Term, at: _Setting) -> bool:
        given = (TOP,) if library_name(whole.function) == ">>=" else ()
        if self._mentions(first, at):
            if not self._undefined(first, (), at):
                if self._mentions(rest, at):
                    self._on_the_way(first, at)
                else:
                    return self.follow(first, (), at._replace(is_result=False))
            elif self._undefined(whole, (), at):
                return self.follow(first, (), at._replace(is_result=False))
            else:
                self._escape(Way.DOUBTFUL, first.site, "this monad may put off running this statement.")
                self._clouded = True
        self.follow(rest, given, at)
        return False

    def _conditionally(self, whole: core.Apply, test: Term, action: Term, at: _Setting) -> bool:
        if not self._tested(test, at, f"by {called(whole)}"):
            self._absent(test.site, at, f"this test decides whether anything uses {self._name}.")
            if self._mentions(action, at):
                self.follow(action, (), at._replace(is_result=False))
        return False

    def _clauses(self, clauses: list[core.Clause], subjects: Values, rest: Values, at: _Setting) -> bool:
        for clause in clauses:
            known, is_certain = dict(at.known), True
            for pattern, subject in zip(clause.patterns, subjects, strict=True):
                if stop := bind(pattern, subject, known):
                    how = cause(stop, clause)
                    self.uses.append(self._note(stop.site, f"{self._name} is evaluated by {how}."))
                    if is_certain:
                        return True
                    break
                self._look_for_views(pattern, subject, at._replace(known=known))
                if not may_match(pattern, subject):
                    break
                is_certain &= not can_fail(pattern)
            else:
                if self.follow(clause.body, rest, at._replace(known=known)) and is_certain:
                    return True
        return False

    def _look_for_views(self, pattern: core.Pattern, subject: Value, at: _Setting) -> None:
        """A view or a pattern synonym may do anything with what it is given."""
        for part in core.walk(pattern):
            is_given = subject is not TOP and isinstance(part, core.View | core.Opaque)
            if is_given or (isinstance(part, core.View) and self._mentions(part.function, at)):
                self._escape(Way.DOUBTFUL, part.site, f"this pattern is not proved to evaluate {self._name}.")
                self._clouded = True

    def _value(self, term: Term, at: _Setting) -> Value:
        return self._questions.value(term, (), at.known) if self._mentions(term, at) else TOP

    def _stops(self, term: Term, at: _Setting) -> bool:
        return self._value(term, at) is BOTTOM

    def _undefined(self, term: Term, arguments: Values, at: _Setting) -> bool:
        return self._questions.undefined(term, arguments, at.known, at.running)

    def _mentions(self, term: Term, at: _Setting) -> bool:
        return not at.known.keys().isdisjoint(reached_locals(term))

    def _result(self, term: Term, arguments: Values, at: _Setting) -> None:
        is_given = any(argument is not TOP for argument in arguments)
        if not self._undefined(term, arguments, at):
            if is_given:
                self._obstacle(term, at, is_call=True)
            elif self._mentions(term, at):
                self._passes_by(term, arguments, at)
            elif isinstance(term, core.Unknown) and not called(term):
                self._escape(Way.UNKNOWN, term.site, f"{why_unknown(self._questions.program, term)}.")
            else:
                self._absent(term.site, at, f"this branch can return without {self._name}.")
        elif self._undefined(term, (TOP,) * len(arguments), at._replace(known={})):
            # An error's message may show the argument.
            found = self.uses if is_given or self._mentions(term, at) else self.failures
            found.append(self._note(term.site, "this branch fails or loops, whatever it is given."))
        elif is_given:
            self.uses.append(self._note(term.site, f"{self._name} is evaluated by this function."))
        else:
            self._locate(term, at, "as the result" if at.is_result else "as this value")

    def _absent(self, site: Site, at: _Setting, message: str) -> None:
        if at.is_alone and not self._clouded:
            self._escape(Way.ABSENT, site, message)

    def _locate(self, term: Term, at: _Setting, how: str, entered: tuple[Local, ...] = ()) -> None:
        """Goes down an undefined term to the use that makes it so."""
        if isinstance(term, core.Apply):
            callee = called(term)
            how = f"by {callee}" if callee else how
            for argument in term.arguments:
                if self._stops(argument, at) and self._is_needed(term, argument, at):
                    return self._locate(argument, at._replace(running=None), how, entered)
        elif isinstance(term, core.Use) and term.local.binding and term.local not in entered:
            return self._locate(term.local.binding.body, at, how, (*entered, term.local))
        self.uses.append(self._note(term.site, f"{self._name} is evaluated here, {how}."))
        return None

    def _is_needed(self, call: core.Apply, argument: Term, at: _Setting) -> bool:
        """Whether the call would stop on this argument alone."""
        values = [
            BOTTOM if one is argument else TOP if self._mentions(one, at) else self._questions.value(one)
            for one in call.arguments
        ]
        return self._questions.undefined(call.function, tuple(values), None, at.running)

    def _passes_by(self, term: Term, arguments: Values, at: _Setting) -> None:
        """For a term that mentions the argument, and is not proved to evaluate it."""
        callee, given = (term.function, term.arguments) if isinstance(term, core.Apply) else (term, [])
        inner = [one for one in given if self._mentions(one, at)]
        local = callee.local if isinstance(callee, core.Use) else None
        if local and isinstance(local.binding, core.Binding) and not inner and not self._is_recursive(callee):
            if local not in self._entered:
                self._entered.add(local)
                self.follow(local.binding.body, (TOP,) * len(given) + arguments, at)
        elif at.is_result and self._stores(callee, given, inner, at):
            self._escape(Way.STORED, term.site, f"{self._name} is only stored here, in the result.")
        elif len(inner) != 1 or (self._mentions(callee, at) and not self._is_recursive(callee)):
            self._obstacle(term, at, is_call=bool(given))
        elif self._is_recursive(callee) and given.index(inner[0]) == self._position:
            if self._stops(inner[0], at) or isinstance(_head(inner[0]), core.Construct):
                self._escape(Way.PASSED_ON, term.site, f"{self._name} is only passed on to the next call.")
            else:
                self._obstacle(inner[0], at, is_call=isinstance(inner[0], core.Apply))
        elif (
            isinstance(term, core.Apply)
            and not self._stops(inner[0], at)
            and self._is_needed(term, inner[0], at)
        ):
            # The callee evaluates its argument, so the cause lies further in.
            is_given_back = library_name(callee) == "seq" and inner == given[1:]
            self.follow(inner[0], (), at if is_given_back else at._replace(running=None, is_result=False))
        else:
            self._obstacle(term, at, is_call=True)

    def _stores(self, callee: Term, given: list[Term], inner: list[Term], at: _Setting) -> bool:
        if at.running:
            return at.running.performs and library_name(callee) in ("return", "pure") and len(given) == 1
        if not isinstance(callee, core.Construct) or callee.constructor.form == "newtype":
            return isinstance(callee, core.ListOf)
        fields = zip(given, callee.constructor.strict, strict=False)
        return not any(is_strict and one in inner for one, is_strict in fields)

    def _is_recursive(self, callee: Term) -> bool:
        """Whether it is the function that is being followed."""
        if isinstance(callee, core.Use):
            return callee.local.binding is not None and callee.local.binding.body is self._body
        program = self._questions.program
        return core.referent(callee) is program.entity and program.definition.binding.body is self._body

    def _obstacle(self, term: Term, at: _Setting, is_call: bool) -> None:
        name, program, callee, shown = (
            self._name,
            self._questions.program,
            _head(term),
            called(term) or "this call",
        )
        if reason := why_unknown(program, callee):
            return self._escape(Way.UNKNOWN, callee.site, f"{reason}.")
        message = f"{shown if is_call else 'this expression'} is not proved to evaluate {name}."
        if is_call and isinstance(callee, core.Use) and callee.local.binding is None:
            message = f"{shown} is a parameter, and may be a function that ignores {name}."
        elif is_call and self._is_recursive(callee):
            return self._escape(Way.RECURSIVE, term.site, f"the next call is not proved to evaluate {name}.")
        elif is_call and isinstance(callee, core.Global) and class_of(callee.entity):
            passed = program.passed(callee)
            is_block = library_name(callee) in (">>=", ">>") and not called(term)
            if passed and passed[0] is None:
                unknown = "this block's monad" if is_block else f"the instance of {shown}"
                return self._escape(Way.UNKNOWN, term.site, f"{unknown} is not known.")
            if is_block:
                message = f"these statements are not proved to evaluate {name}."
            elif passed and not isinstance(passed[0], InstanceUse):
                message = f"{shown} is a class method, and at some types it may not evaluate {name}."
        return self._escape(Way.DOUBTFUL, term.site, message)


def _head(term: Term) -> Term:
    return term.function if isinstance(term, core.Apply) else term


def _is_plain(subject: Term) -> bool:
    """A parameter, or a tuple of them: matching follows these exactly."""
    if isinstance(subject, core.Apply) and isinstance(subject.function, core.Construct):
        return subject.function.constructor.type.name.startswith("(") and all(
            map(_is_parameter, subject.arguments)
        )
    return _is_parameter(subject)


def _is_parameter(term: Term) -> bool:
    return isinstance(term, core.Use) and term.local.binding is None
