"""Callers of one function, whose claims show what the analyser believes about its insides.

A claim about a function speaks only of the outermost constructor of its result. A library
definition that is too strict further in would make false claims in callers, so these callers look
deeper into the result, put undefined parts deeper into the arguments, and pass strict functions.
"""

from itertools import product
from typing import NamedTuple

from tests.ghc.haskell_types import arrows, function, show

# The observers are defined from scratch, so that they depend on no library function.
OBSERVERS = """
walk :: (a -> ()) -> [a] -> ()
walk _ [] = ()
walk look (x : xs) = look x `seq` walk look xs

front :: (a -> ()) -> [a] -> ()
front _ [] = ()
front look (x : _) = look x

touch, ignore :: a -> ()
touch x = x `seq` ()
ignore _ = ()
"""


class Wrapper(NamedTuple):
    # None leaves the type to inference.
    type: tuple | None
    parameters: list[str]
    body: str

    def define(self, name):
        signature = f"{name} :: {show(self.type)}\n" if self.type else ""
        return f"{signature}{' '.join([name, *self.parameters])} = {self.body}\n"


def _tuple_with(size, index, item, others="_"):
    return "(" + ", ".join(item if i == index else others.format(i) for i in range(size)) + ")"


def observers(type_):
    """Functions to () that evaluate some of a value beyond its outermost constructor."""
    match type_:
        case ("[]", element):
            inner = ["touch", *observers(element)]
            return ["(walk ignore)"] + [f"({how} {look})" for how in ("walk", "front") for look in inner]
        case (",", *fields):
            return [
                f"(\\{_tuple_with(len(fields), index, 'o')} -> {look} o)"
                for index, field in enumerate(fields)
                for look in ["touch", *observers(field)]
            ]
        case ("Maybe", content):
            looks = ["touch", *observers(content)]
            return [f"(\\m -> case m of {{ Just o -> {look} o; _ -> () }})" for look in looks]
        case ("Data.Complex.Complex", _):
            return ["(\\(o :+ _) -> touch o)"]
        case ("Cell", _):
            return ["(\\(Cell o) -> touch o)"]
    return []


def _function_forms(name, type_):
    """Functions made from `name` that are known to evaluate, or to return, some of their arguments."""
    parameters, result = arrows(type_)
    names = [f"{name}_{i}" for i in range(len(parameters))]
    call = " ".join([name, *names])
    bodies = [f"{n} `seq` {call}" for n in names] + [" `seq` ".join([*names, call])]
    for n, parameter in zip(names, parameters, strict=True):
        bodies += [f"{look} {n} `seq` {call}" for look in observers(parameter)[:2]]
        if parameter == result:
            bodies += [n, " `seq` ".join([*names, n])]
        if result == ("[]", parameter):
            bodies.append(f"[{n}]")
        if result[0] == "," and parameter in result[1:]:
            fields = [f"u{i}" for i in range(len(result) - 1)]
            rebuilt = ", ".join(n if t == parameter else u for u, t in zip(fields, result[1:], strict=True))
            bodies.append(f"let ({', '.join(fields)}) = {call} in ({rebuilt})")
    return [f"(\\{' '.join(names)} -> {body})" for body in dict.fromkeys(bodies)]


def _insertions(name, type_):
    """Ways to put a further parameter `hole` inside the value `name`: its type, and the new value."""
    yield type_, "hole"
    match type_:
        case ("[]", element):
            for hole, inner in _insertions("e", element):
                yield hole, f"(case {name} of {{ e : es -> {inner} : es }})"
            yield type_, f"(case {name} of {{ e : _ -> e : hole }})"
        case (",", *fields):
            for index, field in enumerate(fields):
                whole = _tuple_with(len(fields), index, "e", f"{name}{{}}")
                for hole, inner in _insertions("e", field):
                    rebuilt = _tuple_with(len(fields), index, inner, f"{name}{{}}")
                    yield hole, f"(case {name} of {{ {whole} -> {rebuilt} }})"
        case ("Maybe", content):
            yield content, "(Just hole)"


def _argument_lists(names, parameters):
    """Arguments for a call, each with the type of `hole` if it uses one."""
    yield names, None
    for index, (name, parameter) in enumerate(zip(names, parameters, strict=True)):
        if parameter[0] == "->":
            forms = [(None, form) for form in _function_forms(name, parameter)]
            head = " _" * len(arrows(parameter)[0])
            forms.append((arrows(parameter)[1], f"(\\{head} -> hole)"))
        else:
            forms = list(_insertions(name, parameter))[1:]
        for hole, form in forms:
            yield [*names[:index], form, *names[index + 1 :]], hole
        if parameter in parameters[:index]:
            # Two arguments undefined at once.
            yield (
                [name if other == parameter else n for n, other in zip(names, parameters, strict=True)],
                None,
            )


def plain(callee, type_):
    return Wrapper(type_, [], callee)


def inferred(callee, type_):
    """At its most general type, which is where conditional claims are made.

    The extra parameter is claimed only if the callee is believed never to return.
    """
    names = [f"p{i}" for i in range(len(arrows(type_)[0]))]
    return Wrapper(None, ["_", *names], " ".join([callee, *names]))


def compositions(callee, type_):
    parameters, result = arrows(type_)
    names = [f"p{i}" for i in range(len(parameters))]
    typed = f"({callee} :: {show(type_)})"
    for given in range(1, len(names)):
        partial = f"{' '.join([typed, *names[:given]])} `seq` ()"
        yield Wrapper(function(parameters[:given], (",",)), names[:given], partial)
    looks = ["touch", *observers(result)]
    for (arguments, hole), look in product(_argument_lists(names, parameters), looks):
        if names and (arguments, look) != (names, "touch"):
            extra = ([hole], ["hole"]) if hole else ([], [])
            body = f"{look} ({' '.join([typed, *arguments])})"
            yield Wrapper(function(parameters + extra[0], (",",)), names + extra[1], body)
