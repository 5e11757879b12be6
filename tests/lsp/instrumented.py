"""`strictlens serve`, with a request that looks inside it, and a fault in any function named `bad`."""

import gc
import sys

from strictlens.analysis import findings
from strictlens.analysis.document import Document
from strictlens.analysis.modules.user import UserModule
from strictlens.server.cli import main
from strictlens.server.lsp.connection import Deferred
from strictlens.server.lsp.handlers import Server
from strictlens.server.lsp.scheduler import Priority

sound_register = Server._register


def faulty(sound):
    def analyse(document, definition):
        if definition.name == "bad":
            print("stray output")
            raise ZeroDivisionError
        return sound(document, definition)

    return analyse


def register(server):
    def census():
        return {
            "work": dict(server._session._workspace.work),
            "modules": sum(isinstance(one, UserModule) for one in gc.get_objects()),
            "blocks": sys.getallocatedblocks(),
        }

    sound_register(server)
    # Last in the queue, so that it sees what the server does by itself.
    server.connection.on_request("test/census", lambda delay: Deferred(Priority.IDLE, census, delay))


Document.functions, findings.findings = faulty(Document.functions), faulty(findings.findings)
Server._register = register
main()
