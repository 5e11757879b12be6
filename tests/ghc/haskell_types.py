"""Haskell types as tuples: a constructor or variable, then its arguments."""

import re

INT, BOOL = ("Int",), ("Bool",)


def list_of(element):
    return ("[]", element)


def function(parameters, result):
    for parameter in reversed(parameters):
        result = ("->", parameter, result)
    return result


def arrows(type_):
    parameters = []
    while type_[0] == "->":
        parameters.append(type_[1])
        type_ = type_[2]
    return parameters, type_


def parse(text):
    tokens = ["", *reversed(re.findall(r"->|[\w.']+|\S", text))]

    def whole():
        head = atom()
        while tokens[-1] not in ("", "->", ",", ")", "]"):
            head = (*head, atom())
        if tokens[-1] == "->":
            tokens.pop()
            return ("->", head, whole())
        return head

    def atom():
        token = tokens.pop()
        if token not in "([":
            return (token,)
        items = []
        while tokens[-1] not in ")]":
            items.append(whole())
            if tokens[-1] == ",":
                tokens.pop()
        tokens.pop()
        if token == "[":
            return list_of(*items)
        return items[0] if len(items) == 1 else (",", *items)

    return whole()


def show(type_):
    head, *arguments = type_
    shown = [show(argument) for argument in arguments]
    match head:
        case "->":
            return f"({shown[0]} -> {shown[1]})"
        case "[]":
            return f"[{shown[0]}]"
        case ",":
            return f"({', '.join(shown)})"
    return f"({' '.join([head, *shown])})" if arguments else head


def constructors(type_):
    return {type_[0]}.union(*map(constructors, type_[1:]))


def is_variable(type_):
    """Upper-case names, and `v`, which a generated signature binds, are fixed types."""
    return len(type_[0]) == 1 and "a" <= type_[0] < "v"


def variables(type_):
    return sorted(name for name in constructors(type_) if is_variable((name,)))


def substitute(type_, bindings):
    arguments = tuple(substitute(argument, bindings) for argument in type_[1:])
    return (*bindings.get(type_[0], type_[:1]), *arguments)


def match(pattern, type_, bindings):
    """Extend `bindings` so that `pattern` becomes `type_`, or return None."""
    if is_variable(pattern):
        cut = len(type_) - len(pattern) + 1
        if cut < 1 or bindings.get(pattern[0], type_[:cut]) != type_[:cut]:
            return None
        bindings, rest = {**bindings, pattern[0]: type_[:cut]}, type_[cut:]
    elif pattern[0] == type_[0] and len(pattern) == len(type_):
        rest = type_[1:]
    else:
        return None
    for inner_pattern, inner in zip(pattern[1:], rest, strict=True):
        bindings = match(inner_pattern, inner, bindings)
        if bindings is None:
            return None
    return bindings
