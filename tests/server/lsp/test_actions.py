import pytest

from tests.server.lsp.editor import CONTENT_MODIFIED, HINTS

FIX_ALL = "source.fixAll.strictlens"
PRAGMA = "{-# LANGUAGE BangPatterns #-}\n"
# `total` is lazy, since one branch drops it.
LEAK = """\
mean :: Double -> Int -> [Double] -> Double
mean {- 😀 -} total count [] = if count == 0 then 0 else total / fromIntegral count
mean total count (x : xs) = mean (total + x) (count + 1) xs
"""
# These are strict, and leak only without optimisation.
HARMLESS = "".join(
    f"{name} :: Int -> [Int] -> Int\n{name} acc [] = acc\n{name} acc (x : xs) = {name} (acc + x) xs\n"
    for name in ("one", "two")
)


def test_a_quick_fix_cures_its_diagnostic(editor, uri):
    buffer = editor.open(uri, LEAK)
    [warning] = [each for each in buffer.published() if each["severity"] == 2]
    action, *_ = buffer.actions(warning["range"], only=["quickfix"])
    assert (action["kind"], action["diagnostics"]) == ("quickfix", [warning])
    assert "stricter" in action["title"]
    assert "isPreferred" not in action
    buffer.apply(action)
    assert buffer.text.startswith(PRAGMA)
    assert "!total" in buffer.text
    assert [each for each in buffer.published() if each["severity"] <= 2] == []


def test_a_parameter_without_a_diagnostic_can_be_given_a_bang(editor, uri):
    buffer = editor.open(uri, PRAGMA + "first x y = x\n")
    [action] = buffer.actions(buffer.range("x"))
    buffer.apply(action)
    assert buffer.text == PRAGMA + "first !x y = x\n"


def test_fix_all_makes_only_safe_changes_and_adds_one_pragma(editor, uri):
    buffer = editor.open(uri, LEAK + HARMLESS)
    [action] = buffer.actions(buffer.range("mean"), only=["source.fixAll"])
    buffer.apply(action)
    assert buffer.text.count(PRAGMA) == 1
    assert "one !acc" in buffer.text
    assert "two !acc" in buffer.text
    assert "!total" not in buffer.text
    assert buffer.actions(buffer.range("mean"), only=["source.fixAll"]) == []


def test_fix_all_passes_over_a_code_that_is_off(editor, uri):
    buffer = editor.open(uri, HARMLESS)
    assert len(buffer.actions(buffer.range(), only=[FIX_ALL])) == 1
    editor.configure({"severity": {"lazy-accumulator": "off"}})
    assert buffer.actions(buffer.range(), only=[FIX_ALL]) == []


@pytest.mark.parametrize(
    ("context", "kinds"),
    [
        ({}, {"quickfix", FIX_ALL}),
        ({"triggerKind": 2}, {"quickfix"}),
        ({"triggerKind": 2, "only": ["source"]}, {FIX_ALL}),
        ({"only": ["quickfix", FIX_ALL]}, {"quickfix", FIX_ALL}),
        ({"only": ["refactor", "source.fix", "source.fixAll.hlint"]}, set()),
    ],
)
def test_only_the_kinds_asked_for(editor, uri, context, kinds):
    buffer = editor.open(uri, HARMLESS)
    assert {action["kind"] for action in buffer.actions(buffer.range("acc"), **context)} == kinds


def test_no_fix_comes_from_an_older_text(editor, uri):
    buffer = editor.open(uri, LEAK)
    warnings = buffer.published()
    buffer.replace("(total + x)", "total")
    actions = buffer.actions(buffer.range(), diagnostics=warnings)
    assert [
        each for action in actions for each in action.get("diagnostics", ()) if each["severity"] == 2
    ] == []

    buffer.replace("= mean total", "= mean (total")
    assert buffer.actions(buffer.range(), diagnostics=warnings) == []


def test_a_request_that_an_edit_overtakes_gives_no_fix(stalling, uri):
    buffer = stalling.open(uri, HARMLESS + "stalls_demand x = x\n")
    asked = stalling.ask("textDocument/codeAction", {**buffer.id, "range": buffer.range(), "context": {}})
    buffer.replace("one acc []", "\none acc []")
    assert stalling.response(asked)["error"]["code"] == CONTENT_MODIFIED


def test_a_plain_client_is_promised_no_actions_and_gets_no_versions(fresh, uri):
    assert "codeActionProvider" not in fresh.initialize(HINTS)
    buffer = fresh.open(uri, HARMLESS)
    [action] = buffer.actions(buffer.range("acc"), only=["quickfix"])
    assert list(action["edit"]) == ["changes"]
    assert "isPreferred" not in action


def test_new_lines_end_as_the_others_do(editor, uri):
    buffer = editor.open(uri, HARMLESS.replace("\n", "\r\n"))
    buffer.apply(*buffer.actions(buffer.range(), only=[FIX_ALL]))
    assert buffer.text.count("\n") == buffer.text.count("\r\n") > HARMLESS.count("\n")
