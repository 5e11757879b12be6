import pytest

PULLING = {
    "textDocument": {"inlayHint": {}, "diagnostic": {}, "publishDiagnostics": {}},
    "workspace": {"diagnostics": {"refreshSupport": True}},
}


def codes(diagnostics):
    return [diagnostic["code"] for diagnostic in diagnostics]


def test_pushed_on_open_change_and_save_and_cleared_on_close(editor, uri):
    buffer = editor.open(uri, "f x = {- 😀 -} missing x\n")
    [diagnostic] = buffer.published()
    assert (diagnostic["code"], diagnostic["severity"], diagnostic["source"]) == (
        "unknown-name",
        1,
        "strictlens",
    )
    assert buffer.covered(diagnostic["range"]) == "missing"
    assert diagnostic["codeDescription"]["href"].endswith("/docs/diagnostics.md#unknown-name")
    buffer.replace("missing x", "(x")
    assert codes(buffer.published()) == ["syntax-error"]
    buffer.save()
    assert codes(buffer.published()) == ["syntax-error"]
    buffer.close()
    assert (
        editor.heard("textDocument/publishDiagnostics", lambda sent: "version" not in sent)["diagnostics"]
        == []
    )


def test_a_plain_client_is_told_the_strict_arguments_and_nothing_it_cannot_show(fresh, uri):
    assert "diagnosticProvider" not in fresh.initialize({})
    buffer = fresh.open(uri, "first x y = x\n")
    buffer.save()
    [diagnostic] = buffer.published()
    assert (diagnostic["code"], diagnostic["severity"]) == ("strict-arguments", 4)
    assert "codeDescription" not in diagnostic
    assert buffer.published() == [diagnostic]
    assert fresh.unread == []


def test_a_client_that_pulls_is_asked_to_pull_again_and_never_pushed_to(fresh, uri):
    assert fresh.initialize(PULLING)["diagnosticProvider"]["interFileDependencies"]
    buffer = fresh.open(uri, "first x y = x\n")
    assert fresh.request("textDocument/diagnostic", buffer.id) == {"kind": "full", "items": []}
    fresh.configure({"severity": {"strict-arguments": "hint"}})
    fresh.heard("workspace/diagnostic/refresh")
    assert codes(fresh.request("textDocument/diagnostic", buffer.id)["items"]) == ["strict-arguments"]
    buffer.close()
    assert fresh.request("textDocument/diagnostic", buffer.id)["items"] == []
    assert fresh.unread == []


def test_a_client_that_cannot_be_asked_to_pull_again_is_pushed_to(fresh, uri):
    assert "diagnosticProvider" not in fresh.initialize({"textDocument": PULLING["textDocument"]})
    assert codes(fresh.open(uri, "f = (").published()) == ["syntax-error"]


def test_an_internal_fault_is_confined_to_its_function(instrumented, uri):
    buffer = instrumented.open(uri, "bad :: a -> a\nbad x = x\ngood y = y\n")
    assert buffer.shown() == "bad :: a -> a\nbad x = x\ngood ‹!›y = y\n"
    [diagnostic] = buffer.published()
    assert (diagnostic["code"], buffer.covered(diagnostic["range"])) == ("internal-fault", "bad")
    assert "ZeroDivisionError" in instrumented.log()
    assert buffer.hover("bad") is None
    assert buffer.actions(buffer.range("x")) == []
    assert "always evaluated" in buffer.hover("y =")["contents"]["value"]
    buffer.save()
    instrumented.heard("$/progress", lambda params: params["value"].get("message") == "done")


def test_a_fault_in_the_parser_is_confined_to_its_text(instrumented, uri):
    buffer, other = instrumented.open(uri, "f x = x\n"), instrumented.open("untitled:other", "g y = y\n")
    assert buffer.shown() == "f ‹!›x = x\n"
    buffer.replace("= x", "= UNREADABLE")
    assert (buffer.hints(), other.shown()) == ([], "g ‹!›y = y\n")
    assert codes(buffer.published()) == ["internal-fault"]
    buffer.replace("UNREADABLE", "x")
    assert (buffer.shown(), buffer.published()) == ("f ‹!›x = x\n", [])


def test_binary_text_is_refused_by_name(editor, uri):
    [diagnostic] = editor.open(uri, "\x7fELF\0\0\1" * 1000).published()
    assert "binary" in diagnostic["message"].lower()


GAPS = "import Absent\nimport Missing\n-- strictlens: shrug\nf x = x\n"


def test_what_was_left_out_is_one_line_until_its_code_is_given_a_severity(editor, uri):
    buffer = editor.open(uri, GAPS)
    summary, comment = buffer.published()
    assert summary["message"] == "Some hints may be missing in this file, for 2 reasons."
    absent, missing = (one["message"] for one in summary["relatedInformation"])
    assert "`Absent`" in absent and "`Missing`" in missing
    assert "this comment" in comment["message"]
    editor.configure({"severity": {"left-out": "information"}})
    assert codes(buffer.published()) == ["left-out"] * 3


@pytest.mark.parametrize(("typed", "code"), [("(", "syntax-error"), ("mis", "unknown-name")])
def test_a_half_typed_declaration_is_not_reported_if_it_is_finished_without_a_pause(
    stalling, uri, typed, code
):
    stalling.notify("test/pause", [3600])
    buffer = stalling.open(uri, "f x = 1 + 0\n\ng y = y\n")
    assert buffer.published() == []
    buffer.replace("0", typed)
    buffer.hints()
    stalling.request("test/diagnosed", None)
    buffer.replace(typed, "x")
    assert buffer.published() == []
    assert stalling.unread == []
    buffer.replace("+ x", f"+ {typed}")
    buffer.save()
    assert codes(buffer.published()) == [code]


def test_an_error_elsewhere_does_not_wait(stalling, uri):
    stalling.notify("test/pause", [3600])
    buffer = stalling.open(uri, "f x = (\n\ng y = 0\n")
    buffer.replace("0", "y")
    assert codes(buffer.published()) == ["syntax-error"]


def test_a_pull_is_answered_after_the_pause(fresh, uri):
    fresh.initialize(PULLING)
    buffer = fresh.open(uri, "f x = 0\n")
    buffer.replace("0", "(")
    assert codes(fresh.request("textDocument/diagnostic", buffer.id)["items"]) == ["syntax-error"]


def test_an_unused_parameter_is_faded_in_each_equation_unless_its_name_says_so(fresh, uri):
    fresh.initialize(
        {"textDocument": {"inlayHint": {}, "publishDiagnostics": {"tagSupport": {"valueSet": [1]}}}}
    )
    buffer = fresh.open(uri, "f idle _ _spare kept [] = Just kept\nf n _ _s k (_ : r) = f n () () k r\n")
    faded = buffer.published()
    assert [buffer.covered(one["range"]) for one in faded] == ["idle", "n"]
    assert {(one["code"], one["severity"], *one["tags"]) for one in faded} == {("unused-argument", 4, 1)}
    fresh.configure({"hints": {"unused": False}})
    assert buffer.published() == []
