"""The language server. docs/protocol.md says what it offers."""

import gc
import logging
import sys


def serve() -> int:
    """Speaks LSP on standard input and output, and returns the exit code."""
    # Importing makes no garbage. memory.py turns collection on again.
    gc.disable()
    # While background work runs, a message waits this long to be read.
    sys.setswitchinterval(0.0005)
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    # pygls logs a traceback for each request that is refused, or merely overtaken by an edit.
    logging.getLogger("pygls").setLevel(logging.CRITICAL)

    from strictlens.server.lsp.lazy_types import import_lazily

    import_lazily()
    from strictlens.server.lsp.handlers import Server

    # A stray `print` must not corrupt the stream of messages.
    output, sys.stdout = sys.stdout, sys.stderr
    return Server().connection.serve(sys.stdin.buffer, output.buffer)
