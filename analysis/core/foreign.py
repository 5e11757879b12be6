"""Lowers foreign imports. A call of C evaluates its arguments: at once if it is pure, else when it is run."""

from __future__ import annotations

from strictlens.analysis.core.build import call, function
from strictlens.analysis.core.environment import Environment
from strictlens.analysis.core.terms import Anything, Bang, Clause, Lambda, Term, Wildcard
from strictlens.analysis.modules.library import base_type
from strictlens.analysis.modules.members import type_declaration
from strictlens.analysis.modules.module import Entity, Module
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.syntax import tree

_IO = base_type("IO")
_CONVENTIONS_OF_C = ("ccall", "capi", "stdcall")
_POINTERS = ("Ptr", "FunPtr", "StablePtr")
_MOST_UNWRAPPINGS = 20


def lower_foreign(env: Environment, written: tree.ForeignImport) -> Term:
    site = env.site(written)
    if written.convention not in _CONVENTIONS_OF_C or written.entity == "wrapper":
        return Anything(site)
    arity, result = _shape(env.notes.module, written.type)
    if not arity:
        return Anything(site)
    if result is None:
        return env.unknown(written, "the result of this foreign function may be an action")
    if result is not _IO:
        return Lambda(
            site, [Clause(site, [Bang(site, Wildcard(site), True) for _ in range(arity)], Anything(site))]
        )

    def action(*arguments: Term) -> Term:
        performed: Term = Anything(site)
        for argument in reversed(arguments):
            performed = call(site, "seq", argument, performed)
        return call(site, ">>=", Anything(site), function(site, 1, lambda _: performed))

    return function(site, arity, action)


def _shape(module: Module, type: tree.Type) -> tuple[int, Entity | None]:
    """The number of arguments and the type of the result, through synonyms and newtypes, as C sees them."""
    arity = 0
    for _ in range(_MOST_UNWRAPPINGS):
        while isinstance(type, tree.QualifiedType):
            type = type.body
        while arrow := tree.function_parts(type):
            arity, type = arity + 1, arrow[1]
        head, arguments = tree.applied_parts(type)
        named = (
            resolve(module, "type", head.qualifier, head.name) if isinstance(head, tree.TypeName) else None
        )
        if not isinstance(named, Entity):
            break
        if named.in_library and (named is _IO or named.name in _POINTERS or not arguments):
            return arity, named
        match type_declaration(named):
            case tree.SynonymDeclaration(type=inner):
                module, type = named.module, inner
            case tree.DataDeclaration(newtype=True, constructors=[only]) if not named.in_library:
                module, type = named.module, only.fields[0].type
            case _:
                break
    return arity, None
