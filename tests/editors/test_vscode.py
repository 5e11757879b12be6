"""What only the VS Code extension has. test_both.py has the rest."""

import json

from tests.editors.tools import SERVER, eventually


def recording_server(path):
    """Puts the real server at `path`, behind a script that logs each start. Gives a reader of that log."""
    starts = path.with_suffix(".starts")
    starts.touch()
    path.write_text(f'#!/bin/sh\necho started >>"{starts}"\nexec "{SERVER}" "$@"\n')
    path.chmod(0o755)
    return starts.read_text


def test_the_explanation_has_its_picture_and_keeps_source_text_as_text(start_vscode, folder):
    (folder / "Tags.hs").write_text("(<&>) :: Bool -> Bool -> Bool\np <&> q = if p then q else False\n")
    code = start_vscode()
    code.open("Tags.hs")
    eventually(code.screen, "‹!›p <&> q")
    code.go_to("‸False")
    code.command("strictlens: Explain Function")
    eventually(code.messages, "Put the cursor on the name of a Haskell function.")

    code.go_to("p ‸<&>")
    code.command("strictlens: Explain Function")
    panel = code.explanation()
    eventually(panel.locator("body").inner_text, "<&>", "Bool -> Bool -> Bool", without=["has changed"])
    assert panel.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)") > 0

    code.type("else ‸False", "not ")
    eventually(panel.locator("body").inner_text, "The code has changed")


def test_fixing_on_save_applies_only_the_fix_that_keeps_the_meaning(start_vscode, folder):
    on_save = {"editor.codeActionsOnSave": {"source.fixAll.strictlens": "explicit"}}
    code = start_vscode(settings={"[haskell]": on_save})
    code.open("Main.hs")
    eventually(code.screen, "both ‹!›p q")
    code.type("triangle 7‸", "0")
    eventually(code.screen, "triangle 70")
    code.save()
    eventually((folder / "Main.hs").read_text, "triangle !soFar n", "go total count (x", "triangle 70")


def test_a_missing_server_is_explained_then_found_by_the_setting_and_restarted(start_vscode, tmp_path):
    code = start_vscode(server_on_path=False)
    code.open("Main.hs")
    eventually(code.messages, "strictlens is not on PATH", "pipx install")
    eventually(code.status, "strictlens: stopped")

    silent = tmp_path / "silent"
    silent.write_text("#!/bin/sh\nexec sleep 600\n")
    silent.chmod(0o755)
    code.set("strictlens.serverPath", str(silent))
    eventually(code.status, "strictlens: starting")

    starts = recording_server(tmp_path / "server")
    code.set("strictlens.serverPath", str(tmp_path / "server"))
    eventually(code.screen, "both ‹!›p q")
    eventually(code.status, "strictlens", without=[":"])

    code.open_status_menu()
    code.pick("Hide hints")
    eventually(code.status, "strictlens: hints off")
    code.command("strictlens: Restart Server")
    eventually(starts, "started\nstarted\n")
    eventually(code.status, "strictlens: hints off")
    code.toggle_hints()
    eventually(code.screen, "both ‹!›p q")
    assert "unknown setting" not in code.messages()


def test_a_workspace_neither_chooses_nor_supplies_the_server_until_it_is_trusted(start_vscode, folder):
    starts = recording_server(folder / "server")
    (folder / ".vscode").mkdir()
    chosen = {"strictlens.serverPath": str(folder / "server")}
    (folder / ".vscode" / "settings.json").write_text(json.dumps(chosen))
    code = start_vscode(trusted=False)
    code.open("Main.hs")
    eventually(code.screen, "both ‹!›p q")

    code.set("strictlens.serverPath", "./server")
    eventually(code.messages, "./server belongs to this workspace, which is not trusted")
    assert starts() == ""

    code.command("Manage Workspace Trust")
    code.page.locator(".workspace-trust-editor .monaco-button", has_text="Trust").first.click()
    eventually(starts, "started")
