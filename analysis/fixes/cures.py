"""The fixes for a chain of thunks. One is offered only if the fixed text, searched again, is flat."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.core.definitions import lowered
from strictlens.analysis.facts import Edit, Fix
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.fixes import changes
from strictlens.analysis.fixes.edits import bang_pragma
from strictlens.analysis.fixes.remedies import Remedies
from strictlens.analysis.heap.leaks import DeepStack, Doubt, Leak, ThunkChain
from strictlens.analysis.heap.search import is_innocent, is_worth_a_search, search
from strictlens.analysis.heap.suspects import local_loops
from strictlens.analysis.strictness.linking import program_of

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

# Each link gets the first remedy of a row that applies to it. The first two rows are offered side by side
# for a warning, and the others are tried only for want of those.
_PREFERENCES = (
    (
        Remedies.primed,
        Remedies.strict_store,
        Remedies.bang,
        Remedies.opening,
        Remedies.strict_application,
        Remedies.strict_field,
    ),
    (
        Remedies.primed,
        Remedies.strict_store,
        Remedies.strict_field,
        Remedies.bang,
        Remedies.strict_application,
    ),
    (Remedies.primed, Remedies.strict_application, Remedies.bang),
    (Remedies.bang, Remedies.strict_application, Remedies.strict_field),
)
_SIDE_BY_SIDE = 2


def cures(document: Document, definition: Definition, chain: ThunkChain) -> Iterator[Fix]:
    tried: set[tuple[Edit, ...]] = {()}
    is_cured = False
    for rank, preference in enumerate(_PREFERENCES):
        if is_cured and (rank >= _SIDE_BY_SIDE or chain.doubt):
            return
        remedies = Remedies(document, chain)
        for link in chain.links:
            is_imported = remedies.strict_module(link)
            any(remedy(remedies, link) for remedy in (preference[:1] if is_imported else preference))
        made = remedies.changes()
        action = listed(list(dict.fromkeys(change.action for change in made)))
        edits = [edit for change in made for edit in change.edits]
        fix = changes.titled(document, action, edits, all(change.keeps_meaning for change in made))
        if fix and fix.edits not in tried:
            tried.add(fix.edits)
            if _is_flat_after(document, definition, chain, fix.edits):
                is_cured = True
                yield fix


def _is_flat_after(
    document: Document, definition: Definition, chain: ThunkChain, edits: tuple[Edit, ...]
) -> bool:
    # Bangs are read with or without their pragma, and a new pragma would have the whole file parsed again.
    edits = tuple(edit for edit in edits if edit not in bang_pragma(document))
    text = _edited(document.source.text, edits)
    if text is None:
        return False
    old_place = _place(document, chain)
    place = old_place and old_place + sum(
        len(new) - (end - start) for (start, end), new in edits if end <= old_place
    )
    fixed = document.workspace.tried(document, text)
    if _faults(fixed, definition) > _faults(document, definition):
        return False
    counterpart, found = _counterpart(fixed, definition), search(definition)
    if found.is_piecewise:
        loops = [one for one in local_loops(counterpart) if fixed.span(one.site).start == place]
        return all(is_innocent(counterpart, one) for one in loops)
    if chain.doubt is Doubt.OPTIMISED and not is_worth_a_search(counterpart):
        return True
    leaks = search(counterpart).leaks
    return len(leaks) < len(found.leaks) and place not in [_place(fixed, one) for one in leaks]


def _edited(text: str, edits: tuple[Edit, ...]) -> str | None:
    """None if they overlap."""
    pieces, position = [], 0
    for (start, end), new in edits:
        if start < position:
            return None
        pieces += [text[position:start], new]
        position = end
    return "".join([*pieces, text[position:]])


def _place(document: Document, leak: Leak) -> int | None:
    """Where its loop is named, which tells it from the definition's other leaks."""
    loop = leak.loop if isinstance(leak, ThunkChain | DeepStack) else None
    site = loop.subject.site if loop else None
    return document.span(site).start if site and site.chunk in document.module.starts else None


def _counterpart(document: Document, entity: Definition) -> Definition:
    owner = entity.owner and _counterpart(document, entity.owner)
    return document.module.entity(entity.kind, entity.name, owner)


def _faults(document: Document, definition: Definition) -> int:
    """An edit that broke the text would end the finding too."""
    count = len([chunk for chunk in document.module.parsed.chunks if chunk.problem])
    for entity in (definition, *search(definition).entered):
        own = _counterpart(document, entity) if entity.module is definition.module else None
        if own and lowered(own):
            program = program_of(own)
            count += program is None or bool(program.inferred.typing.mismatch)
            count += len(program.definition.gaps) if program else 0
    return count
