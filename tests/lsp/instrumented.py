"""`strictlens serve`, with a request that looks inside it, and faults.

It fails on any function named `bad`, and on any text that says UNREADABLE.
"""

import gc
import sys

from strictlens.analysis import workspace
from strictlens.analysis.core import definitions
from strictlens.analysis.modules.user import UserModule
from strictlens.server.cli import main
from strictlens.server.lsp.connection import Deferred
from strictlens.server.lsp.handlers import Server
from strictlens.server.lsp.scheduler import Priority

sound_lower, sound_parse, sound_register = definitions._top_level, workspace.parse, Server._register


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
    def census():
        return {
            "work": dict(server._session._workspace.work),
            "modules": sum(isinstance(one, UserModule) for one in gc.get_objects()),
            "blocks": sys.getallocatedblocks(),
        }

    sound_register(server)
    # Last in the queue, so that it sees what the server does by itself.
    server.connection.on_request("test/census", lambda _: Deferred(Priority.IDLE, census))


definitions._top_level, workspace.parse, Server._register = lower, parse, register
main()
