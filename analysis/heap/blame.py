"""Which definition answers for a leak that the runs of several show, and how sure it is in their light."""

from __future__ import annotations

from typing import Literal

from strictlens.analysis.core.definitions import definitions_in, lowered
from strictlens.analysis.core.terms import Local
from strictlens.analysis.heap.code import is_kept_whole
from strictlens.analysis.heap.leaks import Doubt, Leak, Search, ThunkChain
from strictlens.analysis.heap.search import is_worth_a_search, search
from strictlens.analysis.modules.imports import module_name
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import exported

Verdict = Literal["leaks", "flat", "unknown"]

_MOST_CALLERS = 8


def verdict(entity: Entity) -> Verdict:
    """About a call of the definition, with all that it calls. A leak in doubt is `unknown`."""
    found = search(entity)
    if any(leak.doubt is None for leak in found.leaks):
        return "leaks"
    return "flat" if found.is_complete and found.is_clear and not found.leaks else "unknown"


def own_leaks(entity: Entity) -> list[Leak]:
    """A leak belongs to the innermost definition that is surest of it."""
    found = search(entity) if is_worth_a_search(entity) else Search()
    callees = [one for one in found.entered if is_worth_a_search(one)] if found.leaks else []
    own = []
    for leak in found.leaks:
        inner = [other for one in callees if not _is_peer(one, entity) for other in _alike(leak, entity, one)]
        if any(other.doubt is None or leak.doubt for other in inner):
            continue
        outer = {
            one: _alike(leak, entity, one)
            for one in _callers(entity)
            if is_worth_a_search(one) or (not leak.doubt and _is_private(entity))
        }
        is_sure_outside = any(other.doubt is None for seen in outer.values() for other in seen)
        if leak.doubt and is_sure_outside:
            continue
        own.append(
            leak if leak.doubt or is_sure_outside else leak._replace(doubt=_excuse(leak, entity, outer))
        )
    return own


def _is_peer(callee: Entity, entity: Entity) -> bool:
    """Of functions that call each other, the first by name speaks for all."""
    return entity in search(callee).entered and entity.name < callee.name


def _alike(leak: Leak, home: Entity, other: Entity) -> list[Leak]:
    def identity(one: Leak) -> frozenset[object]:
        # Seen from another module, all of this one's code runs on behalf of some name there.
        return frozenset(key if other.module is home.module else key[0] for key in one.keys)

    return [one for one in search(other).leaks if identity(one) & identity(leak)]


def _direct_callers(entity: Entity) -> list[Entity]:
    module = entity.module
    users = [
        one for chunk in module.mentioning(frozenset([entity.name])) for one in definitions_in(module, chunk)
    ]
    return [
        user
        for user in dict.fromkeys(users)
        if user is not entity and (definition := lowered(user)) and entity in definition.references
    ]


def _callers(entity: Entity) -> list[Entity]:
    """In its own module, nearest first, but for those that it calls in turn."""
    found = [entity]
    for one in found:
        if len(found) > _MOST_CALLERS:
            break
        found += [caller for caller in _direct_callers(one) if caller not in found]
    return [one for one in found[1 : _MOST_CALLERS + 1] if one not in search(entity).entered]


def _is_private(entity: Entity) -> bool:
    module = entity.module
    return entity.kind == "value" and (
        module_name(module) == "Main" or exported(module, "value", entity.name) is not entity
    )


def _excuse(leak: Leak, entity: Entity, outer: dict[Entity, list[Leak]]) -> Doubt | None:
    """All calls of a private definition can be seen. It may be that none of them leaks."""
    callers = _direct_callers(entity) if _is_private(entity) else []
    doubts = []
    for caller in callers:
        if (
            caller not in outer
            or not search(caller).is_complete
            or leak.keys.isdisjoint(search(caller).suspended)
        ):
            return None
        doubts += [one.doubt for one in outer[caller]] or [Doubt.SHORT]
    allowed = {
        Doubt.SHORT,
        Doubt.SHARED,
        *([Doubt.OPTIMISED, Doubt.UNUSED] if _is_inlined(leak, entity) else []),
    }
    return doubts[0] if doubts and allowed.issuperset(doubts) else None


def _is_inlined(leak: Leak, entity: Entity) -> bool:
    """Only then does GHC see what the caller needs of the result."""
    subject = leak.loop.subject if isinstance(leak, ThunkChain) and leak.loop else None
    is_recursive = isinstance(subject, Local) and subject.binding is None
    return not (is_recursive or is_kept_whole(entity))
