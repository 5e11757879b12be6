"""The `stack-growth` diagnostic."""

from __future__ import annotations

from strictlens.analysis.core.terms import Local
from strictlens.analysis.findings.leaks import Story, first_line, quoted
from strictlens.analysis.heap.leaks import DeepStack, Doubt


def stack_story(stack: DeepStack) -> Story:
    loop, (node, centre) = stack.loop, stack.key
    name = quoted(loop.name, "this loop")
    message = f"Each round of {name} waits for the next, so the stack grows with their number"
    message += (
        ", unless the optimiser sees that nothing is left to do." if stack.doubt is Doubt.OPTIMISED else "."
    )
    if stack.default:
        cure = f"define `{stack.default.name}` in the instance, so that it ends in its second action"
    elif isinstance(loop.subject, Local) or stack.is_action:
        cure = "carry the result along in a strict parameter or state, so that the next round comes last"
    else:
        cure = "fold from the left, with a step that evaluates its accumulator"
    waiting = first_line((centre or node).site)
    notes = [
        (waiting, "This has work left for when the next round returns."),
        (first_line(loop.site), "This starts the next round."),
    ]
    return Story("stack-growth", f"{message} To cure it, {cure}.", [loop.site, waiting], notes)
