from tests.server.lsp.editor import HINTS

TEXT = "size xs = length (() : xs)\nplus x = x + 1\n"
ALL = "size ‹!spine›xs = length (() : xs)\nplus ‹?›x = x + 1\n"
NO_LISTS, NO_CONDITIONAL = ALL.replace("!spine", "!"), ALL.replace("‹?›", "")


def test_a_change_applies_at_once(editor, uri):
    buffer = editor.open(uri, TEXT)
    assert buffer.shown() == ALL
    editor.configure({"hints": {"conditional": False}})
    editor.heard("workspace/inlayHint/refresh")
    assert buffer.shown() == NO_CONDITIONAL
    editor.configure({"hints": {"lists": False}})
    assert buffer.shown() == NO_LISTS


def test_a_bad_value_gives_one_message_and_the_default(editor, uri):
    buffer = editor.open(uri, TEXT)
    editor.configure({"hints": {"lists": "no", "conditional": False}})
    assert "hints.lists" in editor.heard("window/showMessage")["message"]
    buffer.save()
    assert buffer.shown() == NO_CONDITIONAL
    assert not [message for message in editor.unread if message.get("method") == "window/showMessage"]


def test_the_projects_file_beats_the_editor_and_is_watched(editor, uri, tmp_path):
    editor.configure({"hints": {"lists": False}})
    buffer = editor.open(uri, TEXT)
    assert buffer.shown() == NO_LISTS
    buffer.published()
    (tmp_path / "strictlens.toml").write_text("hints.lists = true\nseverity.strict-arguments = 'warning'\n")
    assert [(each["code"], each["severity"]) for each in buffer.published()] == [("strict-arguments", 2)]
    assert buffer.shown() == ALL


def test_a_larger_budget_applies_to_what_was_already_analysed(editor, uri):
    editor.configure({"budget": {"demand": 1}})
    buffer = editor.open(uri, "size xs = length (reverse (map not xs))\n")
    assert "spine" not in buffer.shown()
    editor.configure({})
    assert "‹!spine›" in buffer.shown()


def test_options_at_the_start_and_settings_on_request(fresh, tmp_path):
    workspace = {"configuration": True, "didChangeWatchedFiles": {"dynamicRegistration": True}}
    fresh.initialize(
        {**HINTS, "workspace": workspace},
        rootUri=tmp_path.as_uri(),
        initializationOptions={"hints": {"lists": False}, "exclude": ["/vendor/"]},
    )
    [registration] = fresh.heard("client/registerCapability")["registrations"]
    assert "strictlens.toml" in registration["registerOptions"]["watchers"][0]["globPattern"]
    assert fresh.heard("workspace/configuration") == {"items": [{"section": "strictlens"}]}
    buffer = fresh.open((tmp_path / "A.hs").as_uri(), TEXT)
    excluded = fresh.open((tmp_path / "vendor" / "B.hs").as_uri(), TEXT + "broken = (")
    assert buffer.shown() == NO_LISTS
    assert (excluded.hints(), excluded.published()) == (None, [])

    fresh.replies["workspace/configuration"] = [{"hints": {"conditional": False}}]
    fresh.notify("workspace/didChangeConfiguration", {"settings": None})
    fresh.heard("workspace/configuration")
    assert buffer.shown() == NO_CONDITIONAL
    assert [each["code"] for each in excluded.published()] == ["syntax-error"]
    assert not [message for message in fresh.unread if message["method"].endswith("/refresh")]
