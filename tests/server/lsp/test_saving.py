import pytest

from tests.server.lsp.editor import CANCELLED, INSTRUMENTED, Editor

SIZE = "size :: [a] -> Int -> Int\nsize [] n = 0\nsize (_ : rest) n = size rest (n + 1)\n"
TREE = """\
data Tree = Tip | Fork Tree Int Tree
count :: Tree -> Int
count t = case t of {Tip -> 0; Fork l _ r -> count l + count r}
choose c x y = if c then x else y
"""
REFRESH = "workspace/inlayHint/refresh"


def progress(editor, kind):
    return editor.heard("$/progress", lambda params: params["value"]["kind"] == kind)


def lenses(buffer):
    found = buffer.editor.request("textDocument/codeLens", buffer.id)
    return [(lens["range"]["start"]["line"], lens["command"]["title"]) for lens in found]


def test_a_save_reports_progress_and_adds_lenses_but_moves_no_hint(editor, uri):
    buffer = editor.open(uri, TREE)
    before = buffer.shown()
    assert lenses(buffer) == []
    editor.unread.clear()

    buffer.save()
    token = editor.heard("window/workDoneProgress/create")["token"]
    assert progress(editor, "begin")["token"] == token
    assert progress(editor, "end") == {"token": token, "value": {"kind": "end", "message": "done"}}
    editor.heard(REFRESH)
    editor.heard("workspace/codeLens/refresh")
    assert lenses(buffer) == [(2, "Also evaluates the spine of t"), (3, "Also evaluates x or y")]
    assert buffer.shown() == before

    editor.configure({"hints": {"lens": False}})
    assert lenses(buffer) == []


def test_a_lens_keeps_its_line_through_edits_and_says_that_it_is_old(editor, uri):
    buffer = editor.open(uri, TREE)
    buffer.save()
    progress(editor, "end")
    buffer.replace("then x", "then y")
    buffer.replace("data", "\ndata")
    assert lenses(buffer)[1] == (4, "As last saved, also evaluates x or y")
    buffer.save()
    progress(editor, "end")
    assert lenses(buffer) == [(3, "Also evaluates the spine of t")]


def test_hints_never_start_the_work_of_a_save(stalling, uri):
    buffer = stalling.open(uri, "stalls_saving x = x\n")
    assert (buffer.shown(), buffer.published(), lenses(buffer)) == ("stalls_saving ‹!›x = x\n", [], [])


@pytest.mark.parametrize("cache", [True, False])
def test_a_restart_takes_up_what_was_kept(tmp_path, cache):
    (tmp_path / "Main.hs").write_text(text := f"-- {tmp_path}\n{TREE}")
    sessions = []
    for _ in range(2):
        with Editor(INSTRUMENTED) as editor:
            editor.initialize(initializationOptions={"cache": cache})
            buffer = editor.open((tmp_path / "Main.hs").as_uri(), text)
            buffer.save()
            progress(editor, "end")
            work = editor.request("test/census", None)["work"]
            sessions.append((work.get("evaluated", 0), buffer.shown(), lenses(buffer)))
    (first_work, *first), (second_work, *second) = sessions
    assert first == second
    assert first_work > 0
    assert second_work == (0 if cache else first_work)


def test_a_save_proves_what_typing_had_no_budget_for(editor, uri):
    editor.configure({"budget": {"demand": 1}})
    buffer = editor.open(uri, "h :: Bool -> Int -> Int -> Int\nh p y z = if p then y + z else h p z y\n")
    assert "‹!›z" not in buffer.shown()
    buffer.save()
    progress(editor, "end")
    assert "h ‹!›p ‹!›y ‹!›z" in buffer.shown()


def test_progress_only_rises(stalling, uri, long_module):
    stalling.open(uri, "stalls_saving x = x\n" + long_module).save()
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
    buffer = stalling.open(uri, SIZE + "stalls_saving x = x\n")
    buffer.save()
    buffer.published()
    stop(buffer, progress(stalling, "begin")["token"])
    assert progress(stalling, "end")["value"]["message"] == "cancelled"
    # The census waits for all other work.
    stalling.request("test/census", None)


def test_the_visible_hints_come_before_the_rest_of_the_file(stalling, uri):
    buffer = stalling.open(uri, "stalls_typing x = x\n" + SIZE)
    buffer.save()
    pulled = stalling.ask("textDocument/diagnostic", buffer.id)
    assert [hint["label"] for hint in buffer.hints("size [] n")] == ["‹!spine›"]
    assert {sent.get("method") for sent in stalling.unread} <= {
        "window/workDoneProgress/create",
        "$/progress",
    }
    stalling.notify("$/cancelRequest", {"id": pulled})
    assert stalling.response(pulled)["error"]["code"] == CANCELLED
