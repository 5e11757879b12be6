"""With a budget of one step for whole functions, a save has something to say that typing has not."""

import pytest

from tests.server.lsp.editor import CANCELLED

SIZE = "size :: [a] -> Int -> Int\nsize [] n = 0\nsize (_ : rest) n = size rest (n + 1)\n"
REFRESH = "workspace/inlayHint/refresh"


def progress(editor, kind):
    return editor.heard("$/progress", lambda params: params["value"]["kind"] == kind)


def codes(buffer):
    return [diagnostic["code"] for diagnostic in buffer.published() if diagnostic["severity"] == 3]


def test_a_save_reports_progress_and_then_refreshes_until_the_next_edit(editor, uri):
    editor.configure({"budget": {"whole": 1}})
    buffer = editor.open(uri, SIZE)
    assert codes(buffer) == []
    before = buffer.shown()
    editor.unread.clear()

    buffer.save()
    token = editor.heard("window/workDoneProgress/create")["token"]
    assert progress(editor, "begin")["token"] == token
    assert progress(editor, "end") == {"token": token, "value": {"kind": "end", "message": "done"}}
    editor.heard(REFRESH)
    editor.heard("textDocument/publishDiagnostics", lambda sent: "bounded" in str(sent["diagnostics"]))
    assert buffer.shown() == before

    buffer.replace("= 0", "= n")
    assert codes(buffer) == []


def test_a_save_proves_what_typing_had_no_budget_for(editor, uri):
    editor.configure({"budget": {"demand": 1}})
    buffer = editor.open(uri, "h :: Bool -> Int -> Int -> Int\nh p y z = if p then y + z else h p z y\n")
    assert "‹!›z" not in buffer.shown()
    buffer.save()
    progress(editor, "end")
    assert "h ‹!›p ‹!›y ‹!›z" in buffer.shown()


def test_progress_only_rises(stalling, uri, long_module):
    stalling.open(uri, "stalls_frontiers x = x\n" + long_module).save()
    progress(stalling, "begin")
    stalling.notify("test/resume", None)
    progress(stalling, "end")
    values = [sent["params"]["value"] for sent in stalling.unread if sent["method"] == "$/progress"]
    percentages = [value["percentage"] for value in values]
    assert len(percentages) > 2
    assert percentages == sorted(set(percentages))
    assert percentages[-1] <= 100


@pytest.mark.parametrize(
    "stop",
    [
        lambda buffer, token: buffer.editor.notify("window/workDoneProgress/cancel", {"token": token}),
        lambda buffer, token: buffer.replace("= 0", "= n"),
        lambda buffer, token: buffer.close(),
    ],
    ids=["user", "edit", "close"],
)
def test_the_work_can_be_stopped(stalling, uri, stop):
    buffer = stalling.open(uri, SIZE + "stalls_frontiers x = x\n")
    buffer.save()
    buffer.published()
    stop(buffer, progress(stalling, "begin")["token"])
    assert progress(stalling, "end")["value"]["message"] == "cancelled"
    # The census waits for all other work.
    stalling.request("test/census", None)


def test_the_visible_hints_come_before_the_rest_of_the_file(stalling, uri):
    buffer = stalling.open(uri, "stalls_demand x = x\n" + SIZE)
    buffer.save()
    pulled = stalling.ask("textDocument/diagnostic", buffer.id)
    assert [hint["label"] for hint in buffer.hints("size [] n")] == ["‹!spine›"]
    assert {sent.get("method") for sent in stalling.unread} <= {
        "window/workDoneProgress/create",
        "$/progress",
    }
    stalling.notify("$/cancelRequest", {"id": pulled})
    assert stalling.response(pulled)["error"]["code"] == CANCELLED
