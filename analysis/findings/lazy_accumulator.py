"""The `lazy-accumulator` diagnostic: a chain of thunks, wherever it sits."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from strictlens.analysis.core import terms as core
from strictlens.analysis.core.terms import Local, Site
from strictlens.analysis.facts.wording import listed
from strictlens.analysis.findings.leaks import Story, first_line, quoted
from strictlens.analysis.fixes.cures import cures
from strictlens.analysis.heap.leaks import Doubt, Link, ThunkChain
from strictlens.analysis.heap.loops import written_name

if TYPE_CHECKING:
    from strictlens.analysis.strictness.document import Definition, Document

_DOUBTS = {
    Doubt.OPTIMISED: ", but only in GHCi and unoptimised builds.",
    Doubt.GIVEN_AWAY: ", unless an optimised build finds the loop strict in {them}.",
    Doubt.INTERRUPTED: ": some rounds evaluate or replace {them}, but not all.",
    Doubt.SHARED: ", unless other code evaluates {them} in between.",
    Doubt.KEYED: ", if many rounds meet the same key.",
    Doubt.UNSEEN: ": no round evaluates {them}. That matters unless the value itself grows as much.",
    Doubt.UNUSED: ", which nothing ever uses. An optimised build may drop {them}.",
    Doubt.MINOR: ", beside a structure or a stack that grows as well.",
    Doubt.NESTED: ", but only as many as the tree is deep.",
    Doubt.SHORT: ", though the calls in this module give it few rounds.",
}
_CURED_BY_OPTIMISING = (Doubt.OPTIMISED, Doubt.GIVEN_AWAY, Doubt.UNUSED)


def chain_story(document: Document, definition: Definition, chain: ThunkChain) -> Story:
    links = _telling(chain)
    names = list(dict.fromkeys(_place(link, chain) for link in links))
    them = "it" if len(names) == 1 else "them"
    if chain.loop:
        message = (
            f"{quoted(chain.loop.name, 'This loop')} piles up unevaluated computations in {listed(names)}"
        )
    else:
        message = f"Each run of `{definition.name}` piles another unevaluated computation on {listed(names)}"
    if chain.doubt:
        message += _DOUBTS[chain.doubt].format(them=them)
    elif all(_is_under_evaluated(link, chain) for link in links):
        message += ": each round evaluates the outer constructor, but not the lazy fields under it."
    else:
        message += f": no round evaluates {them}."
    found = cures(document, definition, chain)
    fixes = tuple(found) if document.workspace.lists_fixes else ()
    # A hint reads the same with a fix and without, so a report that lists none need not try one.
    if chain.doubt and chain.doubt not in _CURED_BY_OPTIMISING:
        message += " To cure it, evaluate the new value in each round."
    elif not (chain.doubt or fixes or any(found)):
        message += (
            " To cure it, evaluate the new value in full in each round, as `force` of Control.DeepSeq does."
        )
    return Story("lazy-accumulator", message, _marks(chain, links), _notes(chain, links), fixes)


def _telling(chain: ThunkChain) -> list[Link]:
    """The links that earn the verdict; of those, the ones that the user wrote or named."""
    links = [link for link in chain.links if link.doubt == chain.doubt] or list(chain.links)
    return [link for link in links if not link.key[1] or written_name(link.key[1])] or links


def _variable(link: Link) -> Local | None:
    named = (one.pattern.local for one in link.binders if isinstance(one.pattern, core.Bind))
    return next((local for local in named if local.name), None)


def _place(link: Link, chain: ThunkChain) -> str:
    field = link.fields[0] if link.fields else None
    label = (
        field.constructor.labels[field.position] if field and not field.constructor.type.in_library else None
    )
    variable, centre = _variable(link), link.key[1]
    keeper = written_name(link.keeper) if not (chain.loop and link.keeper is chain.loop.subject) else None
    if label or (variable and not keeper):
        return f"`{label or (variable and variable.name)}`"
    if keeper:
        return f"what `{keeper}` stores"
    is_inner = written_name(centre) and not (chain.loop and centre is chain.loop.subject)
    return f"what `{written_name(centre)}` makes" if is_inner else "the value that it carries along"


def _is_under_evaluated(link: Link, chain: ThunkChain) -> bool:
    return bool(link.fields) and not link.keeper and all(one.fields or one.doubt for one in chain.links)


def _marks(chain: ThunkChain, links: list[Link]) -> Iterator[Site | None]:
    subject = chain.loop.subject if chain.loop else None
    if isinstance(subject, Local):
        own = [one.pattern for link in links for one in link.binders if one.name is subject]
        yield from (pattern.site for pattern in own if isinstance(pattern, core.Bind))
    yield from (link.keeper.site for link in links if link.keeper and written_name(link.keeper))
    if chain.loop and not isinstance(subject, Local):
        yield chain.loop.site
    yield from (link.site for link in links)


def _notes(chain: ThunkChain, links: list[Link]) -> Iterator[tuple[Site | None, str]]:
    link, *others = links
    if link.key[1]:
        yield (
            first_line(link.site),
            "This leaves its new value unevaluated, which holds on to the one before.",
        )
    else:
        yield link.site, "This is kept unevaluated."
        yield link.previous, "Through this, it holds on to the value of the round before."
    variable, keeper = _variable(link), written_name(link.keeper)
    if link.keeper and keeper and link.keeper is not link.key[1]:
        yield link.keeper.site, f"`{keeper}` stores it as it is."
    elif variable and not link.key[1]:
        yield variable.site, "It arrives here, and is used again without having been evaluated."
    yield from ((first_line(one.site), "This piles up in the same way.") for one in others[:2])
    if chain.loop:
        yield first_line(chain.loop.site), "This starts the next round."
