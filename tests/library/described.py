"""What GHC knows of its modules, and one spelling for its types and ours."""

import json
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

from strictlens.analysis.modules.module import Entity
from strictlens.analysis.types.representation import Applied, Forall
from tests.ghc.compiler import HEAP_LIMIT


class Original(NamedTuple):
    namespace: str
    module: str
    name: str


class Real(NamedTuple):
    original: Original
    fixity: list | None
    form: str
    # A value's type, or a type's constructors.
    details: list | None
    demands: tuple[bool, ...] = ()

    def proves_strict(self, position, given):
        """Whether GHC has proved an argument strict in a call with `given` arguments."""
        type_, dictionaries = self.details, 0
        while type_[0] in ("forall", "inferred", "=>"):
            dictionaries, type_ = dictionaries + (type_[0] == "=>"), type_[2]
        demands = self.demands[dictionaries:]
        return position < len(demands) <= given and demands[position]


class Description(NamedTuple):
    # By module, namespace and name.
    exports: dict[tuple[str, str, str], Real]
    # A class, with the outermost constructor of one of its arguments.
    instances: set[tuple[Original, Original]]


def describe(modules):
    def ghc(*arguments, given=""):
        command = ["ghc", *HEAP_LIMIT, "-v0", "-w", "-ignore-dot-ghci", *arguments]
        done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    call = f"describe {json.dumps(ghc('--print-libdir')[0])}"
    script = str(Path(__file__).with_name("Describe.hs"))
    listed, entities, instances = {}, {}, set()
    for line in ghc("-package", "ghc", script, "-e", call, given="\n".join(modules)):
        match json.loads(line):
            case ["module", module, originals]:
                listed[module] = [Original(*one) for one in originals]
            case ["entity", original, *rest]:
                entities[Original(*original)] = Real(Original(*original), *rest)
            case ["instance", cls, heads]:
                instances |= {(Original(*cls), Original(*head)) for head in heads if head}
    exports = {
        (module, one.namespace, one.name): entities[one] for module, names in listed.items() for one in names
    }
    return Description(exports, instances)


class Signature(NamedTuple):
    """A term is a name or a variable's number, then arguments. Inner quantifiers are dropped."""

    body: tuple
    context: frozenset
    # The variables in the order that type applications fill them; None for one that does not occur.
    order: list


def _numbered(body, context, order):
    """Numbers the variables by their first occurrence."""
    numbers = {}

    def number(term):
        head, *arguments = term
        if not isinstance(head, str):
            head = numbers.setdefault(head, len(numbers))
        return (head, *map(number, arguments))

    body = number(body)
    context = frozenset(map(number, sorted(context, key=lambda constraint: str(constraint[0]))))
    return Signature(body, context, [numbers.get(variable) for variable in order])


def their_signature(type_):
    order, context = [], []
    while type_[0] in ("forall", "inferred", "=>"):
        kind, first, type_ = type_
        if kind == "forall":
            order.append((first,))
        elif kind == "=>" and first[1] != "IP":
            context.append(_their_term(first))
    return _numbered(_their_term(type_), context, order)


def _their_term(type_):
    match type_:
        case ["variable", identity]:
            return ((identity,),)
        case ["apply", function, argument]:
            return (*_their_term(function), _their_term(argument))
        case ["name", "FUN", _, *arguments] | ["->", *arguments]:
            return ("->", *map(_their_term, arguments))
        case ["name", name, *arguments]:
            return (_built_in(name), *map(_their_term, arguments))
    return _their_term(type_[-1])


def _built_in(name):
    """Recent compilers have words for what used to be punctuation."""
    if size := re.fullmatch(r"Tuple(\d+)(#?)", name):
        return f"({size[2]}{',' * (int(size[1]) - 1)}{size[2]})"
    return {"List": "[]", "Unit": "()", "Solo#": "(#_#)"}.get(name, name)


def our_signature(scheme):
    context = [(cls.name, *map(_our_term, types)) for cls, types in scheme.constraints]
    return _numbered(_our_term(scheme.body), context, [(i,) for i in range(len(scheme.names))])


def _our_term(type_):
    if isinstance(type_, Applied):
        head = (type_.head.name,) if isinstance(type_.head, Entity) else _our_term(type_.head)
        return head + tuple(map(_our_term, type_.arguments))
    if isinstance(type_, Forall):
        return _our_term(type_.body)
    return (tuple(type_),) if isinstance(type_, tuple) else ("unknown",)
