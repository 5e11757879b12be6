"""What the specification asks of a server, whatever it serves."""

import subprocess
import sys
from importlib.metadata import version

import pytest

from strictlens.server.lsp.handlers import VERSION
from tests.server.lsp.editor import HINTS, TIMEOUT

PARSE_ERROR, INVALID_REQUEST, NO_METHOD, INVALID_PARAMS, NOT_INITIALIZED = (
    -32700,
    -32600,
    -32601,
    -32602,
    -32002,
)
START = {"line": 0, "character": 0}


def hint_params(uri, end=START):
    return {"textDocument": {"uri": uri}, "range": {"start": START, "end": end}}


def test_from_start_to_exit(fresh, uri):
    assert fresh.refusal("textDocument/inlayHint", hint_params(uri)) == NOT_INITIALIZED
    assert fresh.refusal("initialize", None) == INVALID_PARAMS
    too_early = fresh.open(uri, "f x = x\n")
    fresh.initialize({**HINTS, "general": {"positionEncodings": ["ebcdic"]}, "window": 7}, trace="loud")
    assert fresh.encoding == "utf-16"
    assert too_early.hints() is None
    assert fresh.refusal("initialize", {"capabilities": {}}) == INVALID_REQUEST
    assert fresh.request("shutdown", None) is None
    assert fresh.refusal("textDocument/inlayHint", hint_params(uri)) == INVALID_REQUEST
    fresh.notify("exit", None)
    assert fresh.process.wait(TIMEOUT) == 0
    assert fresh.unread == []
    assert fresh.log() == ""


@pytest.mark.parametrize("leave", [lambda it: it.notify("exit", None), lambda it: it.process.stdin.close()])
def test_leaving_without_shutdown_stops_the_work_and_fails(fresh, uri, leave):
    fresh.initialize()
    fresh.open(uri, "".join(f"f{n} x = x + {n} :: Int\n" for n in range(3000))).save()
    leave(fresh)
    assert fresh.process.wait(TIMEOUT) == 1
    assert fresh.log() == ""


@pytest.mark.parametrize(
    ("body", "code"),
    [
        (b"{", PARSE_ERROR),
        (b'"\xff"', PARSE_ERROR),
        pytest.param(b"[" * 500_000, PARSE_ERROR, id="deep"),
        (b"[]", INVALID_REQUEST),
        (b'{"jsonrpc": "2.0"}', INVALID_REQUEST),
        (b'{"jsonrpc": "2.0", "id": [], "method": "shutdown"}', INVALID_REQUEST),
    ],
)
def test_a_message_without_a_usable_id_is_refused(editor, body, code):
    editor.write(body)
    assert editor.response(None)["error"]["code"] == code


@pytest.mark.parametrize(
    ("method", "params", "code"),
    [
        ("textDocument/inlayHint", None, INVALID_PARAMS),
        ("textDocument/inlayHint", {"textDocument": 3}, INVALID_PARAMS),
        (
            "textDocument/inlayHint",
            hint_params("file:///A.hs", {"line": -1, "character": "x"}),
            INVALID_PARAMS,
        ),
        ("textDocument/completion", {"jsonrpc": "2.0"}, NO_METHOD),
        ("textDocument/didSave", {"textDocument": {"uri": "file:///A.hs"}}, NO_METHOD),
        (7, None, INVALID_REQUEST),
    ],
)
def test_a_bad_request_is_refused(editor, method, params, code):
    assert editor.refusal(method, params) == code


def test_stray_messages_are_ignored(fresh, uri):
    fresh.initialize(HINTS)
    buffer = fresh.open(uri, "f x = x\n")
    unopened = {"uri": "file:///Never.hs", "version": 1}
    fresh.notify("textDocument/didChange", {"textDocument": unopened, "contentChanges": [{"text": ""}]})
    fresh.notify("textDocument/didChange", {"textDocument": {"uri": uri}})
    fresh.notify("textDocument/didClose", {"textDocument": unopened})
    fresh.notify("textDocument/didSave", {"textDocument": unopened})
    fresh.notify("$/cancelRequest", {"id": 999})
    fresh.notify("$/setTrace", {"value": "off"})
    fresh.notify("shutdown", None)
    fresh.notify("workspace/didChangeConfiguration", None)
    fresh.send(id="unasked", result=None)
    fresh.send(id=None, error={"code": PARSE_ERROR, "message": "what?"})
    assert buffer.shown() == "f ‹!›x = x\n"
    assert [message for message in fresh.unread if "method" not in message] == []
    assert "Traceback" not in fresh.log()


def test_the_largest_number_means_the_end(editor, uri):
    editor.open(uri, "f x = x\n")
    hints = editor.request("textDocument/inlayHint", hint_params(uri, {"line": 2**53, "character": 2**53}))
    assert [hint["label"] for hint in hints] == ["‹!›"]


@pytest.mark.parametrize(
    "headers",
    [
        b"content-length: %d\r\n",
        b"Content-Length:%d \r\n",
        b"Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: %d\r\n",
    ],
)
def test_headers_are_read_as_in_http(editor, headers):
    editor.write(b'{"jsonrpc": "2.0", "id": "mine", "method": "absent"}', headers)
    assert editor.response("mine")["error"]["code"] == NO_METHOD


@pytest.mark.parametrize(("version", "change"), [(None, {}), (2, {"range": None, "rangeLength": None})])
def test_an_edit_with_nulls_in_it_is_not_lost(editor, uri, version, change):
    buffer = editor.open(uri, "f x y = x\n")
    buffer.text = "f x y = y\n"
    document, changes = {"uri": uri, "version": version}, [{"text": buffer.text, **change}]
    editor.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})
    assert buffer.shown() == "f x ‹!›y = y\n"


def test_a_request_without_parameters_leaves_them_out(editor, uri):
    editor.open(uri, "f x = x\n").save()
    assert "params" not in editor.wait(lambda sent: sent.get("method") == "workspace/inlayHint/refresh")


def test_the_server_has_the_version_of_the_package():
    assert version("strictlens") == VERSION


def test_a_start_finishes_few_of_the_protocols_classes():
    program = """
from strictlens.server.lsp.lazy_types import import_lazily
import_lazily()
from strictlens.server.lsp.handlers import Server, types
Server()
classes = [one for one in vars(types).values() if type(one) is type]
print(sum(isinstance(vars(one).get("__attrs_attrs__"), tuple) for one in classes))
"""
    assert 0 < int(subprocess.check_output([sys.executable, "-c", program])) < 60
