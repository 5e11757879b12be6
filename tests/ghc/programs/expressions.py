"""Random well-typed expressions, each written as an atom."""

import re

from tests.ghc.haskell_types import (
    BOOL,
    INT,
    arrows,
    constructors,
    function,
    match,
    show,
    substitute,
    variables,
)
from tests.ghc.programs.patterns import Patterns, constructors_of, fill
from tests.ghc.programs.scope import Variable
from tests.ghc.programs.vocabulary import (
    CONTAINERS,
    EXTENDED_FORMS,
    FORMS,
    RIGID,
    Form,
    has_instance,
    random_type,
)


class Expressions:
    def __init__(self, rng, extended=False):
        self.rng = rng
        self.patterns = Patterns(rng, extended)
        # In `do`, GHC takes any pattern synonym for one that can fail.
        self._unfailing = self.patterns.without_synonyms()
        self._forms = EXTENDED_FORMS if extended else FORMS

    def type(self, scope):
        """A type, most often one that something in scope has."""
        if scope.variables and self.rng.random() < 0.6:
            return self._recent(scope.variables).type
        return random_type(self.rng, scope.rigid)

    def make(self, type_, scope, size):
        if size <= 0:
            return self._leaf(type_, scope)
        makers = {self._call: 22, self._case: 6, self._if: 3, self._let: 5, self._seq: 3, self._local: 2}
        makers |= {self._leaf: 2, self._construct: 3, self._multiway: 0.5, self._failure: 0.3}
        if type_[0] == "->":
            makers[self._lambda] = 30
        if type_[0] == "[]":
            makers[self._comprehension] = 5
        if type_[:-1] in CONTAINERS:
            makers[self._do] = 2 if type_[0] == "[]" else 10
        while True:
            (maker,) = self.rng.choices(list(makers), list(makers.values()))
            if text := maker(type_, scope, size - 1):
                return text

    def right_side(self, type_, scope, size, sign, total):
        """A body, or guarded bodies, which may all fail unless `total`."""
        rng = self.rng
        if rng.random() < 0.75:
            return f"{sign} {self.make(type_, scope, size)}"
        parts = []
        for _ in range(rng.choice([1, 1, 2])):
            guards, inner = self._qualifiers(scope, lambda t: t)
            parts.append(f"| {guards} {sign} {self.make(type_, inner, size - 1)}")
        if total or rng.random() < 0.3:
            parts.append(f"| {rng.choice(['otherwise', 'True'])} {sign} {self.make(type_, scope, size - 1)}")
        return " ".join(parts)

    def recursion(self, names, parameters, result, scope, size, anchored=False):
        """Equations for each name that recurse, through any of the names, on a smaller argument."""
        at = self.rng.choice([i for i, parameter in enumerate(parameters) if shrinks(parameter)])
        others = parameters[:at] + parameters[at + 1 :]
        demands = [(class_, RIGID[0]) for class_ in scope.given]
        for name in names:
            equations = []
            for pattern, guard, bound, smaller in self._cases(parameters[at], anchored):
                texts, more = self.patterns.several(self.patterns.total, others, anchored)
                inner = scope.bind(bound + more)
                holes = [f"#{i}" for i in range(len(others))]
                for argument in smaller:
                    call = " ".join([self.rng.choice(names), *holes[:at], argument, *holes[at:]])
                    inner = inner.offer(
                        Form(60, call if others else f"({call})", demands, function(others, result))
                    )
                body = self._step(result, inner, size) if smaller else self.make(result, inner, size - 2)
                equations.append(" ".join([name, *texts[:at], pattern, *texts[at:], guard, "=", body]))
            yield equations

    def _cases(self, type_, anchored):
        x, y, z = (self.patterns.fresh() for _ in range(3))
        whole, other = Variable(y, type_, anchored), Variable(z, type_, anchored)
        if type_ == INT:
            return [(y, f"| {y} <= 0", [whole], []), (y, "", [whole], [f"({y} - 1)"])]
        element, bound = self.patterns.total(type_[1], anchored)
        if type_[0] == "Tree":
            return [("Leaf", "", [], []), (f"(Node {y} {element} {z})", "", [whole, other, *bound], [y, z])]
        cases = [("[]", "", [], []), (f"({element} : {y})", "", [whole, *bound], [y])]
        if self.rng.random() < 0.15:
            cases.insert(1, (f"[{x}]", "", [Variable(x, type_[1], anchored)], []))
        return cases

    def _step(self, type_, scope, size):
        """A body that is sure to hold the recursive call last offered."""
        call = self._apply(
            scope.forms[-1], {}, len(arrows(scope.forms[-1].type)[0]) - len(arrows(type_)[0]), scope, 1
        )
        if self.rng.random() < 0.35:
            return call
        name = self.patterns.fresh("r")
        return f"(let {name} = {call} in {self.make(type_, scope.bind([Variable(name, type_)]), size - 1)})"

    def _recent(self, choices):
        return self.rng.choices(choices, range(2, len(choices) + 2))[0]

    def _leaf(self, type_, scope, _size=0):
        fitting = [variable for variable in scope.variables if variable.type == type_]
        if fitting and self.rng.random() < 0.92:
            return self._recent(fitting).name
        if self.rng.random() < 0.55 and (text := self._call(type_, scope, 0, on_variables=True)):
            return text
        if type_ == INT or (type_ == RIGID and "Num" in scope.given):
            return self.rng.choice("01123")
        if type_[0] == "->":
            return self._lambda(type_, scope, 0)
        return self._construct(type_, scope, 0) or (self._recent(fitting).name if fitting else "undefined")

    def _construct(self, type_, scope, size):
        options = list(constructors_of(type_))
        if size <= 0:
            options = [option for option in options if type_ not in option[1]]
        if not options:
            return None
        constructor, fields = self.rng.choice(options)
        return fill(constructor.text, [self.make(field, scope, size - 1) for field in fields])

    def _failure(self, _type, _scope, _size):
        return self.rng.choice(["undefined", '(error "no")'])

    def _call(self, type_, scope, size, on_variables=False):
        """A call of some form, by preference with a variable in scope among its arguments."""
        rng = self.rng
        local = [Form(25, v.name, [], v.type) for v in scope.variables if v.type[0] == "->"]
        forms = [*self._forms, *scope.forms, *local]
        for form in rng.choices(forms, [form.weight for form in forms], k=40):
            parameters, result = arrows(form.type)
            given = max(form.holes, len(parameters) - rng.choice([0, len(arrows(type_)[0])]))
            bindings = match(function(parameters[given:], result), type_, {})
            if bindings is None:
                continue
            used = None
            if given and scope.variables:
                index, variable = rng.randrange(given), self._recent(scope.variables)
                if (more := match(parameters[index], variable.type, bindings)) is not None:
                    bindings, used = more, (index, variable)
            if not used and (on_variables or rng.random() < 0.6):
                continue
            for name in variables(form.type):
                if name not in bindings:
                    bindings[name] = rng.choice(CONTAINERS) if name in "tm" else self.type(scope)
            if on_variables:
                available = {variable.type for variable in scope.variables}
                if any(substitute(p, bindings) not in available for p in parameters[:given]):
                    continue
            if all(
                has_instance(class_, substitute((name,), bindings), scope.given)
                for class_, name in form.constraints
            ):
                return self._apply(form, bindings, given, scope, size, None if size > 1 else used)
        return None

    def _apply(self, form, bindings, given, scope, size, used=None):
        general, result = arrows(form.type)
        types = [substitute(parameter, bindings) for parameter in general[:given]]
        arguments = [
            used[1].name if used and used[0] == i else self.make(t, scope, size - self.rng.choice([0, 1, 1]))
            for i, t in enumerate(types)
        ]
        anchored = {variable.name for variable in scope.variables if variable.anchored}
        annotate_result = False
        # Numbers default; any other class needs its type pinned down.
        for name in sorted({name for class_, name in form.constraints if class_ != "Num"}):
            places = [i for i in range(given) if name in constructors(general[i])]
            if not places:
                annotate_result = True
            elif not any(arguments[i] in anchored for i in places):
                arguments[places[0]] = f"({arguments[places[0]]} :: {show(types[places[0]])})"
        text = fill(form.text, arguments)
        remaining = substitute(function(general[given:], result), bindings)
        return f"({text} :: {show(remaining)})" if annotate_result else text

    def _lambda(self, type_, scope, size):
        parameters, result = arrows(type_)
        if self.rng.random() < 0.12:
            return f"(\\case {self._alternatives(type_[1], type_[2], scope, size, False)})"
        taken = self.rng.choice([1, len(parameters), len(parameters)])
        texts, bound = self.patterns.several(self.patterns.total, parameters[:taken])
        text, inner = self._shadow(" ".join(texts), bound, scope)
        return f"(\\ {text} -> {self.make(function(parameters[taken:], result), inner, size)})"

    def _shadow(self, text, bound, scope):
        """Bind a pattern's variables, now and then under a name that is already in use."""
        free = [v.name for v in scope.variables if not any(v.name in form.text for form in scope.forms)]
        if bound and free and self.rng.random() < 0.15:
            name = self.rng.choice(free)
            text = re.sub(rf"\b{bound[0].name}\b", name, text)
            bound = [bound[0]._replace(name=name), *bound[1:]]
        return text, scope.bind(bound)

    def _subject(self, scope, size):
        if scope.variables and self.rng.random() < 0.55:
            return self._recent(scope.variables)
        type_ = self.type(scope)
        return Variable(self.make(type_, scope, size), type_)

    def _alternatives(self, subject, type_, scope, size, anchored):
        makers = [self.patterns.refutable] * self.rng.choice([0, 1, 1, 1, 2]) + [self.patterns.total]
        alternatives = []
        for number, make in enumerate(makers, 1):
            text, inner = self._shadow(*make(subject, anchored), scope)
            body = self.right_side(type_, inner, size - 1, "->", number == len(makers))
            alternatives.append(f"{text} {body}")
        return "{ " + "; ".join(alternatives) + " }"

    def _case(self, type_, scope, size):
        subject = self._subject(scope, size)
        alternatives = self._alternatives(subject.type, type_, scope, size, subject.anchored)
        return f"(case {subject.name} of {alternatives})"

    def _if(self, type_, scope, size):
        condition, yes, no = (self.make(t, scope, size - 1) for t in (BOOL, type_, type_))
        return f"(if {condition} then {yes} else {no})"

    def _multiway(self, type_, scope, size):
        guards, inner = self._qualifiers(scope, lambda t: t)
        guarded, fallback = self.make(type_, inner, size - 1), self._leaf(type_, scope)
        return f"(if | {guards} -> {guarded} | otherwise -> {fallback})"

    def _seq(self, type_, scope, size):
        return f"({self._subject(scope, size).name} `seq` {self.make(type_, scope, size)})"

    def binding(self, scope, size):
        subject = self._subject(scope, size)
        make = self.patterns.refutable if self.rng.random() < 0.15 else self.patterns.total
        text, bound = make(subject.type)
        if text.startswith("(!") and self.rng.random() < 0.7:
            text = text[1:-1]
        return f"{text} = {subject.name}", scope.bind(bound)

    def _let(self, type_, scope, size):
        binding, inner = self.binding(scope, size)
        return f"(let {{ {binding} }} in {self.make(type_, inner, size)})"

    def local_function(self, result, scope, size):
        """A function's name and type, and its equations, with those of any that it recurses through."""
        parameters = [self.type(scope) for _ in range(self.rng.choice([1, 2, 2]))]
        names = [self.patterns.fresh("go") for _ in range(self.rng.choice([1, 1, 1, 2]))]
        if any(map(shrinks, parameters)):
            equations = [e for group in self.recursion(names, parameters, result, scope, size) for e in group]
        else:
            equations = self.equations(names[0], parameters, result, scope, size)
        return Variable(names[0], function(parameters, result)), equations

    def equations(self, name, parameters, result, scope, size, anchored=False):
        def some(type_, anchored):
            return self.rng.choice([self.patterns.refutable, self.patterns.total])(type_, anchored)

        makers = [some] * (self.rng.choice([0, 0, 1, 1, 2]) if parameters else 0) + [self.patterns.total]
        equations = []
        for number, make in enumerate(makers, 1):
            texts, bound = self.patterns.several(make, parameters, anchored)
            body = self.right_side(
                result, scope.bind(bound), size - len(makers) // 2, "=", number == len(makers)
            )
            equations.append(" ".join([name, *texts, body]))
        return equations

    def call_of(self, local, result, scope):
        given = len(arrows(local.type)[0]) - len(arrows(result)[0])
        return self._apply(Form(1, local.name, [], local.type), {}, given, scope, 1)

    def _local(self, type_, scope, size):
        local, equations = self.local_function(type_, scope, size)
        return f"(let {{ {'; '.join(equations)} }} in {self.call_of(local, type_, scope)})"

    def _qualifiers(self, scope, source_of, first=None):
        """Guards, or the qualifiers of a comprehension; `source_of` is the type that `<-` draws from."""
        parts = []
        kinds = self.rng.choices(["test", "draw", "let"], [5, 2, 1], k=self.rng.choice([1, 1, 2]))
        for kind in [first, *kinds[1:]] if first else kinds:
            if kind == "test":
                parts.append(self.make(BOOL, scope, 1))
            elif kind == "let":
                binding, scope = self.binding(scope, 1)
                parts.append(f"let {{ {binding} }}")
            else:
                type_ = self._drawn(scope, source_of)
                text, bound = self.rng.choice([self.patterns.refutable, self.patterns.total])(type_)
                parts.append(f"{text} <- {self.make(source_of(type_), scope, self.rng.choice([0, 1]))}")
                scope = scope.bind(bound)
        return ", ".join(parts), scope

    def _drawn(self, scope, source_of):
        held = [v.type[-1] for v in scope.variables if len(v.type) > 1 and source_of(v.type[-1]) == v.type]
        return self.rng.choice(held) if held else self.type(scope)

    def _comprehension(self, type_, scope, size):
        qualifiers, inner = self._qualifiers(scope, lambda t: ("[]", t), first="draw")
        return f"[{self.make(type_[1], inner, size - 1)} | {qualifiers}]"

    def _do(self, type_, scope, size):
        def action(result):
            return (*type_[:-1], result)

        statements = []
        for _ in range(self.rng.choice([1, 2])):
            drawn = self._drawn(scope, action)
            can_fail = type_[0] in ("[]", "Maybe") and self.rng.random() < 0.3
            text, bound = (self.patterns.refutable if can_fail else self._unfailing.total)(drawn)
            source = self.make(action(drawn), scope, size - 1)
            if self.rng.random() < 0.2:
                statements.append(source)
            else:
                statements.append(f"{text} <- {source}")
                scope = scope.bind(bound)
        return f"(do {{ {'; '.join(statements)}; {self.make(type_, scope, size - 1)} }} :: {show(type_)})"


def shrinks(type_):
    return type_[0] in ("[]", "Tree", "Int")
