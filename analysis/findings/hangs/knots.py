"""Finds what needs its own result: always, in one of its fields, or in one of its branches.

Note [One branch]
    explore s | done s    = s
              | seen s    = explore s
              | otherwise = explore (next s)
`explore` may return. But a call that takes the second branch asks for its own result, and with the same
arguments would take that branch again. A value is the case of no arguments: `x = if c then x + 1 else 0`.
"""

from __future__ import annotations

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Apply, Binding, Clause, Local, Pattern, PatternBinding, Site, Term
from strictlens.analysis.core.variants import first_variant
from strictlens.analysis.findings.hangs.proofs import Hang, Proofs
from strictlens.analysis.findings.hangs.recursion import RecursiveGroup, branches, cycle_of
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import is_built_in
from strictlens.analysis.strictness.claims import product_of
from strictlens.analysis.strictness.program import Program
from strictlens.analysis.strictness.subjects import type_in
from strictlens.analysis.strictness.values import BOTTOM, TOP, Data, Value
from strictlens.analysis.types.representation import split_function

_GOES_ON = "The loop goes on here."


def binding_of(program: Program, local: Local) -> Binding | PatternBinding:
    return local.binding or program.definition.binding


def arity_of(program: Program, local: Local) -> int:
    body = first_variant(binding_of(program, local).body)
    return max(
        len(split_function(type_in(program, local))[0]), body.arity if isinstance(body, core.Lambda) else 0
    )


def whole_knot(proofs: Proofs, local: Local, cycle: RecursiveGroup) -> Hang | None:
    """If it would return were its own recursive uses to return, the hang starts with it."""
    program = proofs.program
    arguments = (TOP,) * arity_of(program, local)
    product = product_of(type_in(program, local))
    # The fields in a model of the library's, as of an action, are none that a program has.
    has_fields = product is not None and (not product.entity.in_library or is_built_in(product.entity.name))
    usual = proofs.usual.value(local, arguments)
    if usual is not BOTTOM and not (has_fields and _undefined_fields(usual)):
        return None
    value = proofs.patient.value(local, arguments)
    if value is not BOTTOM and not _undefined_fields(value):
        return None
    untied = proofs.supposing({program.part(local).symbol: TOP}).value(local, arguments)
    fields = [index for index in _undefined_fields(value) if index not in _undefined_fields(untied)]
    if untied is BOTTOM or not (value is BOTTOM or fields):
        return None
    if arguments:
        message = f"No call of `{local.name}` returns: each one needs the result of another."
    elif value is BOTTOM:
        message = f"`{local.name}` never has a value: it needs its own value first."
    else:
        label = product.labels[fields[0]] if product else None
        field = f"The field `{label}`" if label else f"Field {fields[0] + 1}"
        message = f"{field} of `{local.name}` never has a value: it needs its own value first."
    if not arguments and local.binding and len(cycle) == 1:
        message += " In its own definition, the name does not mean an earlier variable."
    return Hang(local.site, message, _notes(binding_of(program, local).body, cycle))


def _undefined_fields(value: Value) -> list[int]:
    fields = value.alternatives[0] if isinstance(value, Data) and len(value.alternatives) == 1 else None
    return [index for index, field in enumerate(fields or ()) if field is BOTTOM]


def _notes(body: Term, cycle: RecursiveGroup) -> tuple[tuple[Site, str], ...]:
    return tuple([(part.site, _GOES_ON) for part in core.walk(body) if core.referent(part) in cycle][:3])


def branch_knots(proofs: Proofs, local: Local, cycle: RecursiveGroup) -> list[Hang]:
    """See Note [One branch]."""
    binding = binding_of(proofs.program, local)
    if isinstance(binding.body, core.Lambda):
        message = f"This never returns: it calls `{local.name}` again with the same arguments."
        suspects = _repeating(proofs.program, local, binding.body)
    else:
        message = f"This never returns: `{local.name}` needs its own value here."
        # With a dictionary it is a function, and may use itself at another type.
        is_value = not arity_of(proofs.program, local) and not proofs.program.part(local).own
        options = branches(binding.body) if is_value else []
        suspects = [one for one in options if len(options) > 1 and _may_need(one, cycle)]
    return [
        Hang(term.site, message, ((local.site, f"`{local.name}` is defined here."),))
        for term in suspects
        if not proofs.is_explained(term.site) and _needs(proofs, term, binding)
    ]


def _may_need(term: Term, cycle: RecursiveGroup) -> bool:
    return not isinstance(term, core.Lambda) and any(core.referent(part) in cycle for part in core.walk(term))


def _needs(proofs: Proofs, term: Term, binding: Binding | PatternBinding) -> bool:
    """Whether the term hangs just when the binding does. What encloses that makes other instances of it."""
    parts = proofs.program.parts.values()
    own = [part.symbol for part in parts if part.source is binding]
    outer: dict[Entity, Value] = {
        part.symbol: TOP for part in parts if any(inner is binding for inner in core.walk(part.source))
    }
    return proofs.supposing(outer | dict.fromkeys(own, BOTTOM)).undefined(term) and not proofs.supposing(
        outer
    ).undefined(term)


def _repeating(program: Program, local: Local, function: core.Lambda) -> list[Term]:
    """The branches in which every way back to the function is a call with the same arguments."""
    itself = local if local.binding else program.entity
    found = []
    for clause in function.clauses:
        for branch in branches(clause.body):
            if not any(repeats(part, itself, clause) for part in core.walk(branch)):
                continue
            bodies = [branch, *(one.binding.body for one in _reached_before(branch, local) if one.binding)]
            parts = [part for body in bodies for part in core.walk(body)]
            # Only a call whose result is the function's own is sure to be at the same types.
            calls = parts if not program.part(local).own else [branch]
            uses = sum(core.referent(part) is itself for part in parts)
            if uses == sum(repeats(part, itself, clause) for part in calls):
                found.append(branch)
    is_alone = not found or local.binding or cycle_of(program.entity, None) == {itself}
    return found if is_alone else []


def _reached_before(term: Term, function: Local) -> list[Local]:
    found = [one for one in core.free_locals(term) if one is not function]
    for local in found:
        used = core.free_locals(local.binding) if local.binding else ()
        found += [one for one in used if one is not function and one not in found]
    return found


def repeats(part: core.Node, function: Local | Entity, clause: Clause) -> bool:
    """Whether it is a call of the function with just the arguments of the clause."""
    return (
        isinstance(part, Apply)
        and core.referent(part.function) is function
        and len(part.arguments) == len(clause.patterns)
        and all(map(_rebuilds, part.arguments, clause.patterns))
    )


def _rebuilds(term: Term, pattern: Pattern) -> bool:
    """Whether the term is the very value that the pattern matched."""
    match pattern:
        case core.Bind() if core.referent(term) is pattern.local:
            return True
        case core.Bind() | core.Bang() | core.Typed() if pattern.inner:
            return _rebuilds(term, pattern.inner)
        case core.Deconstruct():
            head, fields = (term.function, term.arguments) if isinstance(term, Apply) else (term, [])
            is_same = isinstance(head, core.Construct) and head.constructor == pattern.constructor
            return (
                is_same and len(fields) == len(pattern.fields) and all(map(_rebuilds, fields, pattern.fields))
            )
    return False
