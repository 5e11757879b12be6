"""`strictlens serve`, with a request that looks inside it, faults and stalls.

It fails on any function named `bad`, and on any text that says UNREADABLE.
The analysis stalls on a function named for it, `stalls_typing` or `stalls_saving`, until `test/resume`.
Messages are handled meanwhile, so a test of long work need not outrun that work.
`test/pause` sets the seconds that count as a pause in typing.
"""

import gc
import sys
import time

from strictlens.analysis import workspace
from strictlens.analysis.core import definitions
from strictlens.analysis.findings import gather
from strictlens.analysis.modules.user import UserModule
from strictlens.server.cli import main
from strictlens.server.lsp import diagnostics
from strictlens.server.lsp.connection import Deferred
from strictlens.server.lsp.handlers import Server
from strictlens.server.lsp.scheduler import Priority

sound_lower, sound_parse, sound_register = definitions._top_level, workspace.parse, Server._register
sound_gathered = gather._gathered


def lower(definition):
    if definition.name == "bad":
        print("stray output")
        raise ZeroDivisionError
    return sound_lower(definition)


def parse(text, **options):
    if "UNREADABLE" in text:
        raise ZeroDivisionError
    return sound_parse(text, **options)


def register(server):
    stalling = {"stalls_typing", "stalls_saving"}

    def gathered(document, definition, severities, further):
        while (
            definition.name == f"stalls_{'saving' if further else 'typing'}" and definition.name in stalling
        ):
            server._scheduler.poll()
            time.sleep(0.001)
        return sound_gathered(document, definition, severities, further)

    def census():
        return {
            "work": dict(server._session._analysis.work),
            "modules": sum(isinstance(one, UserModule) for one in gc.get_objects()),
            "blocks": sys.getallocatedblocks(),
        }

    sound_register(server)
    gather._gathered = gathered
    server.connection.on_notification("test/resume", lambda _: stalling.clear())
    server.connection.on_notification(
        "test/pause", lambda given: vars(diagnostics).update(_TYPING_PAUSE=given[0])
    )
    server.connection.on_request("test/diagnosed", lambda _: Deferred(Priority.DIAGNOSTICS, dict))
    server.connection.on_notification("test/collect", lambda _: gc.collect())
    # Last in the queue, so that it sees what the server does by itself.
    server.connection.on_request("test/census", lambda _: Deferred(Priority.IDLE, census))


definitions._top_level, workspace.parse, Server._register = lower, parse, register
main()
