"""The client's side of LSP, against a real `strictlens serve`. The benchmark of editing uses it too."""

import json
import os
import queue
import re
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

STRICTLENS = str(Path(sys.executable).with_name("strictlens"))
INSTRUMENTED = (sys.executable, "-P", Path(__file__).with_name("instrumented.py"), "serve")
# Only so that a server that hangs fails the test.
TIMEOUT = 60
CANCELLED, CONTENT_MODIFIED = -32800, -32801

HINTS = {"textDocument": {"inlayHint": {}}}
MODERN = {
    "window": {"workDoneProgress": True},
    "workspace": {
        "inlayHint": {"refreshSupport": True},
        "codeLens": {"refreshSupport": True},
        "workspaceEdit": {"documentChanges": True},
    },
    "textDocument": {
        "inlayHint": {},
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "publishDiagnostics": {"relatedInformation": True, "codeDescriptionSupport": True},
        "codeAction": {
            "isPreferredSupport": True,
            "codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source.fixAll"]}},
        },
    },
}


class Editor:
    def __init__(self, command=(STRICTLENS, "serve")):
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 - lives as long as the server
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._log
        )
        self.encoding = "utf-16"
        # What the server has sent and no one has yet waited for.
        self.unread = []
        # The result of each request of the server's, by its method; null otherwise.
        self.replies = {}
        self._incoming = queue.SimpleQueue()
        self._last_id = 0
        self._opened = set()
        threading.Thread(target=self._read, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.process.stdin.close()
        self._log.close()

    def initialize(self, capabilities=MODERN, **params):
        result = self.request("initialize", {"processId": None, "capabilities": capabilities, **params})
        self.encoding = result["capabilities"]["positionEncoding"]
        self.notify("initialized", {})
        return result["capabilities"]

    def open(self, uri, text, language="haskell"):
        self._opened.add(uri)
        return Buffer(self, uri, text, language)

    def configure(self, settings):
        self.notify("workspace/didChangeConfiguration", {"settings": {"strictlens": settings}})

    def settle(self):
        """Returns once the server has handled all that was sent before."""
        self.refusal("$/nothing", None)

    def reset(self):
        while self._opened:
            self.notify("textDocument/didClose", {"textDocument": {"uri": self._opened.pop()}})
        self.configure({})
        self.settle()
        self.unread.clear()

    def log(self):
        """Read without moving the file's offset, which the server shares."""
        descriptor = self._log.fileno()
        return os.pread(descriptor, os.fstat(descriptor).st_size, 0).decode()

    def write(self, body, headers=b"Content-Length: %d\r\n"):
        self.process.stdin.write(headers % len(body) + b"\r\n" + body)
        self.process.stdin.flush()

    def send(self, **message):
        self.write(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def notify(self, method, params):
        self.send(method=method, params=params)

    def ask(self, method, params):
        self._last_id += 1
        self.send(id=self._last_id, method=method, params=params)
        return self._last_id

    def response(self, request_id):
        return self.wait(lambda message: "method" not in message and message["id"] == request_id)

    def request(self, method, params):
        response = self.response(self.ask(method, params))
        assert "result" in response, response
        return response["result"]

    def refusal(self, method, params):
        return self.response(self.ask(method, params))["error"]["code"]

    def heard(self, method, wanted=lambda params: True):
        """The parameters of the first such message from the server that has not been taken."""
        return self.wait(
            lambda message: message.get("method") == method and wanted(message.get("params"))
        ).get("params")

    def wait(self, wanted):
        for index, message in enumerate(self.unread):
            if wanted(message):
                return self.unread.pop(index)
        while True:
            message = self._incoming.get(timeout=TIMEOUT)
            assert message is not None, "the server closed its output\n" + self.log()
            if "method" in message and "id" in message:
                self.send(id=message["id"], result=self.replies.get(message["method"]))
            if wanted(message):
                return message
            self.unread.append(message)

    def _read(self):
        with self.process.stdout as output:
            while headers := b"".join(iter(lambda: output.readline().strip(b"\r\n"), b"")):
                length = int(re.search(rb"Content-Length: (\d+)", headers)[1])
                self._incoming.put(json.loads(output.read(length)))
        self._incoming.put(None)


class Buffer:
    """Keeps its own text, and counts positions in the plainest way."""

    def __init__(self, editor, uri, text, language):
        self.editor, self.uri, self.text, self.version = editor, uri, text, 1
        self.id = {"textDocument": {"uri": uri}}
        item = {"uri": uri, "languageId": language, "version": 1, "text": text}
        editor.notify("textDocument/didOpen", {"textDocument": item})

    def position(self, offset):
        lines = re.split(r"\r\n|\r|\n", self.text[:offset])
        return {"line": len(lines) - 1, "character": units(lines[-1], self.editor.encoding)}

    def offset(self, position):
        offset = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", self.text))][position["line"]]
        left = position["character"]
        while left:
            left -= units(self.text[offset], self.editor.encoding)
            offset += 1
        return offset

    def range(self, part=None):
        """Of the first occurrence of `part`, or of everything."""
        start = 0 if part is None else self.text.index(part)
        return {
            "start": self.position(start),
            "end": self.position(start + len(self.text if part is None else part)),
        }

    def at(self, part):
        return {**self.id, "position": self.range(part)["start"]}

    def covered(self, within):
        return self.text[self.offset(within["start"]) : self.offset(within["end"])]

    def change(self, *changes):
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        self.editor.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})

    def replace(self, old, new):
        self.change({"range": self.range(old), "text": new})
        self.text = self.text.replace(old, new, 1)

    def save(self):
        self.editor.notify("textDocument/didSave", self.id)

    def close(self):
        self.editor.notify("textDocument/didClose", self.id)

    def hints(self, part=None):
        return self.editor.request("textDocument/inlayHint", {**self.id, "range": self.range(part)})

    def hover(self, part):
        return self.editor.request("textDocument/hover", self.at(part))

    def actions(self, within, **context):
        params = {**self.id, "range": within, "context": {"diagnostics": [], **context}}
        return self.editor.request("textDocument/codeAction", params)

    def apply(self, action):
        [change] = action["edit"]["documentChanges"]
        assert change["textDocument"] == {"uri": self.uri, "version": self.version}
        edits = [(edit["range"]["start"], edit["range"]["end"], edit["newText"]) for edit in change["edits"]]
        self.replace(self.text, self.edited(edits))

    def shown(self):
        """The text, with its hints."""
        hints = self.hints() or []
        return self.edited([(hint["position"], hint["position"], hint["label"]) for hint in hints])

    def edited(self, edits):
        text = self.text
        for start, end, new in sorted(edits, key=lambda edit: self.offset(edit[0]))[::-1]:
            text = text[: self.offset(start)] + new + text[self.offset(end) :]
        return text

    def published(self):
        """The next diagnostics that are pushed for the present version."""
        return self.editor.heard(
            "textDocument/publishDiagnostics",
            lambda params: (params["uri"], params.get("version")) == (self.uri, self.version),
        )["diagnostics"]


def units(text, encoding):
    return (
        len(text.encode(encoding + ("" if encoding == "utf-8" else "-le"), "surrogatepass"))
        * 8
        // int(encoding[4:])
    )
