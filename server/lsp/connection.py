"""JSON-RPC and LSP's lifecycle, on pygls.

pygls's `LanguageServer` is passed over: it splits a document again on each edit, at characters that end
no line in LSP, and keeps something of every notification. Its JSON-RPC layer has neither fault.
"""

from __future__ import annotations

import logging
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from functools import partial
from typing import Any, BinaryIO, NamedTuple

from cattrs import BaseValidationError, Converter
from lsprotocol import types
from lsprotocol.converters import get_converter
from lsprotocol.validators import UINTEGER_MAX_VALUE
from pygls import exceptions as errors
from pygls import io_
from pygls.protocol import JsonRPCNotification, JsonRPCProtocol, JsonRPCRequestMessage, JsonRPCResponseMessage
from pygls.server import JsonRPCServer

from strictlens.analysis.api import Interrupted, deep_thread, run_deep
from strictlens.server.lsp.scheduler import Priority, Scheduler

log = logging.getLogger(__name__)

Handler = Callable[[Any], object]


class Deferred(NamedTuple):
    """A handler's answer that takes work, to be done when nothing is more urgent."""

    priority: Priority
    work: Callable[[], object]
    delay: float = 0


def _converter() -> Converter:
    converter = get_converter()
    # What has no type of its own stays plain JSON, in both directions.
    for untyped in (JsonRPCRequestMessage, JsonRPCNotification):
        converter.register_structure_hook(untyped, _untyped_call)
    converter.register_structure_hook(
        JsonRPCResponseMessage, lambda data, cls: cls(data["id"], data["jsonrpc"], data.get("result"))
    )
    converter.register_unstructure_hook(
        JsonRPCResponseMessage, lambda sent: {"jsonrpc": sent.jsonrpc, "id": sent.id, "result": sent.result}
    )
    # JSON-RPC has no null parameters.
    converter.register_unstructure_hook(
        JsonRPCRequestMessage,
        lambda sent: (
            {"jsonrpc": sent.jsonrpc, "id": sent.id, "method": sent.method}
            | ({} if sent.params is None else {"params": converter.unstructure(sent.params)})
        ),
    )
    # Editors write "the end" as the largest number they have.
    converter.register_structure_hook(
        types.Position,
        lambda data, cls: cls(*(min(data[key], UINTEGER_MAX_VALUE) for key in ("line", "character"))),
    )
    # These diagnostics are any server's, in any shape, and fixes are never taken from them.
    converter.register_structure_hook(types.CodeActionContext, _action_context)
    # An edit that is refused leaves the text wrong from then on.
    converter.register_structure_hook(types.DidChangeTextDocumentParams, partial(_lenient_change, converter))
    return converter


def _untyped_call(data: dict[str, Any], cls: Any) -> Any:
    return cls(
        params=data.get("params"), **{key: data[key] for key in ("id", "method", "jsonrpc") if key in data}
    )


def _lenient_change(converter: Converter, data: Any, _: object) -> types.DidChangeTextDocumentParams:
    """Some clients write null for a range that is absent, or for a version that they do not keep."""
    document = data["textDocument"]
    return types.DidChangeTextDocumentParams(
        types.VersionedTextDocumentIdentifier(uri=document["uri"], version=document.get("version") or 0),
        [
            converter.structure(change, types.TextDocumentContentChangePartial)
            if change.get("range")
            else converter.structure(change, types.TextDocumentContentChangeWholeDocument)
            for change in data["contentChanges"]
        ],
    )


def _action_context(data: dict[str, Any], _: object) -> types.CodeActionContext:
    only, trigger = data.get("only"), types.CodeActionTriggerKind
    return types.CodeActionContext(
        diagnostics=[],
        only=None if only is None else [str(kind) for kind in only],
        trigger_kind=trigger.Automatic if data.get("triggerKind") == trigger.Automatic else trigger.Invoked,
    )


class _Input:
    """Headers follow HTTP, in which case and spaces do not matter, but pygls knows one spelling."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream

    def readline(self) -> bytes:
        line = self._stream.readline()
        name, _, value = line.partition(b":")
        return b"Content-Length: %s\r\n" % value.strip() if name.lower() == b"content-length" else line

    def read(self, n: int) -> bytes:
        return self._stream.read(n)


class _Protocol(JsonRPCProtocol):
    """Hands each message, as JSON, from the thread that reads to the one that handles."""

    _server: Connection

    def structure_message(self, data: dict[str, Any]) -> dict[str, Any]:
        return data

    def handle_message(self, message: Any) -> None:
        self._server.receive(message)

    def get_message_type(self, method: str) -> type[Any] | None:
        return types.CancelNotification if method == types.CANCEL_REQUEST else None

    def typed(self, handler: Handler, params_type: type[Any] | None) -> Handler:
        def handle(params: object) -> object:
            try:
                params = self._converter.structure(params, params_type) if params_type else params
            except (BaseValidationError, AttributeError, KeyError, TypeError, ValueError) as error:
                raise errors.JsonRpcInvalidParams from error
            return handler(params)

        # pygls would take a parameter annotated as `object` for a request to be given the server.
        return lambda params: handle(params)

    def dispatch(self, message: dict[str, Any]) -> None:
        super().handle_message(super().structure_message(message))

    def refuse(self, request_id: Any, error: errors.JsonRpcException) -> None:
        # pygls would leave out an id that is null.
        self._send_data({"jsonrpc": self.VERSION, "id": request_id, "error": error.to_response_error()})


class _Requests(Executor):
    """Takes the place of pygls's thread pool. A request can be cancelled until it is answered."""

    def __init__(self, scheduler: Scheduler) -> None:
        self._scheduler = scheduler
        self._pending: set[Future[Any]] = set()

    def submit(self, handler: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.add_done_callback(self._pending.discard)
        future.add_done_callback(self._scheduler.cancel)
        self._answer(future, partial(handler, *args, **kwargs))
        return future

    def cancel_all(self) -> None:
        for future in list(self._pending):
            future.cancel()

    def _answer(self, future: Future[Any], work: Callable[[], object]) -> None:
        try:
            result = work()
        except Interrupted:
            raise
        except errors.JsonRpcException as refusal:
            future.set_exception(refusal)
        except Exception as fault:
            log.exception("internal fault in a request")
            future.set_exception(fault)
        else:
            if isinstance(result, Deferred):
                self._pending.add(future)
                later = partial(self._answer, future, result.work)
                self._scheduler.schedule(future, result.priority, later, result.delay)
            else:
                future.set_result(result)


class Connection(JsonRPCServer):
    protocol: _Protocol

    def __init__(self, scheduler: Scheduler) -> None:
        super().__init__(_Protocol, _converter)
        self._scheduler = scheduler
        self._requests = _Requests(scheduler)
        self._request_methods: set[str] = set()
        self._initialized = self._shut_down = False
        self._exited = threading.Event()
        self.on_request(types.SHUTDOWN, self._shut)

    def on_request(self, method: str, handler: Handler, params_type: type[Any] | None = None) -> None:
        """The handler returns its result, or a `Deferred`. Without a type, its parameters are JSON."""
        self._request_methods.add(method)
        self.feature(method)(self.thread()(self.protocol.typed(handler, params_type)))

    def on_notification(self, method: str, handler: Handler, params_type: type[Any] | None = None) -> None:
        self.feature(method)(self.protocol.typed(handler, params_type))

    def serve(self, reader: BinaryIO, writer: BinaryIO) -> int:
        """Until `exit` or the end of the input. Returns the exit code."""
        self.protocol.set_writer(io_.StdoutWriter(writer))
        worker = deep_thread(self._scheduler.run)
        try:
            # JSON can nest as deeply as the analysis is allowed to recurse.
            run_deep(
                lambda: io_.run(self._exited, _Input(reader), self.protocol, error_handler=self._unreadable)
            )
        except (MemoryError, OverflowError):
            log.error("a message's Content-Length is too large to be true")
        finally:
            self._scheduler.stop()
            worker.join()
        return 0 if self._shut_down else 1

    def receive(self, message: object) -> None:
        if isinstance(message, dict) and message.get("method") == types.EXIT and "id" not in message:
            self._exited.set()
        else:
            self._scheduler.post(partial(self._handle, message))

    @property
    def thread_pool(self) -> Any:
        return self._requests

    def report_server_error(self, error: Exception, source: object) -> None:
        if source is errors.FeatureRequestError:
            return  # it has gone to the client as the response
        if isinstance(sys.exception(), errors.JsonRpcInvalidParams):
            log.warning("ignored a malformed notification")
        else:
            log.error("internal fault", exc_info=True)

    def _unreadable(self, error: Exception, _: object) -> None:
        self._scheduler.post(partial(self.protocol.refuse, None, errors.JsonRpcParseError.of(error)))

    def _handle(self, message: object) -> None:
        if not isinstance(message, dict):
            self.protocol.refuse(None, errors.JsonRpcInvalidRequest("A message must be an object."))
        elif "method" in message and "id" not in message:
            self._handle_unanswered(message)
        elif type(message.get("id")) not in (int, str):
            if "error" not in message:
                self.protocol.refuse(None, errors.JsonRpcInvalidRequest("An id is an integer or a string."))
        elif "method" not in message and ("result" in message or "error" in message):
            self._handle_unanswered(message)
        else:
            try:
                self._handle_request(message)
            except errors.JsonRpcException as refusal:
                self.protocol.refuse(message["id"], refusal)

    def _handle_request(self, message: dict[str, Any]) -> None:
        method = message.get("method")
        if message.get("jsonrpc") != JsonRPCProtocol.VERSION or not isinstance(method, str):
            raise errors.JsonRpcInvalidRequest('A request needs "jsonrpc": "2.0" and a method.')
        if self._shut_down:
            raise errors.JsonRpcInvalidRequest("The server has been shut down.")
        if method == types.INITIALIZE:
            if self._initialized:
                raise errors.JsonRpcInvalidRequest("The server is already initialized.")
            if not isinstance(message.get("params"), dict):
                raise errors.JsonRpcInvalidParams
            self._initialized = True
        if not self._initialized:
            raise errors.JsonRpcServerNotInitialized
        if method not in self._request_methods:
            raise errors.JsonRpcMethodNotFound.of(method)
        self.protocol.dispatch(message)

    def _handle_unanswered(self, message: dict[str, Any]) -> None:
        """A notification, or the response to a request of ours."""
        method = str(message.get("method", "response"))
        if not self._initialized or self._shut_down or method in self._request_methods:
            return
        try:
            self.protocol.dispatch({**message, "jsonrpc": JsonRPCProtocol.VERSION})
        except errors.JsonRpcException:
            log.warning("ignored a malformed %s", method)

    def _shut(self, _: object) -> None:
        self._shut_down = True
        self._requests.cancel_all()
        self._scheduler.cancel_all()
