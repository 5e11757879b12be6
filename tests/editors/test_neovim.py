"""What only the Neovim plugin has. test_both.py has the rest."""

import shutil
from xml.etree import ElementTree

import pytest

from tests.editors.neovim import PLUGIN
from tests.editors.tools import SERVER, eventually


@pytest.fixture
def nvim(start_neovim):
    editor = start_neovim()
    editor.open("Main.hs")
    eventually(editor.screen, "both ‹!›p q")
    return editor


@pytest.fixture
def plugin(tmp_path):
    """The plugin in a clone that has no .venv."""
    return shutil.copytree(PLUGIN, tmp_path / "clone" / "editors" / "neovim")


def health(editor):
    editor.command("checkhealth strictlens")
    return editor.text()


def test_explain_shows_the_explanation_until_the_cursor_moves(nvim):
    nvim.go_to("‸size []")
    nvim.command("Strictlens explain")
    eventually(nvim.screen, "│size :: [a] -> Int", "spine")
    nvim.press("j")
    eventually(nvim.screen, without=["│size ::"])


def test_explain_says_where_to_put_the_cursor(nvim):
    nvim.command("Strictlens explain")
    eventually(nvim.messages, "put the cursor on a function's name")


def test_lattice_hands_a_picture_to_the_viewer(nvim):
    nvim.lua("vim.ui.open = function(path) picture = table.concat(vim.fn.readfile(path), '\\n') end")
    nvim.go_to("‸both p")
    nvim.command("Strictlens lattice")
    picture = eventually(lambda: nvim.lua("return picture or ''"), "<svg")
    assert ElementTree.fromstring(picture).tag == "{http://www.w3.org/2000/svg}svg"


def test_subcommands_complete_and_a_wrong_one_lists_them(nvim):
    assert nvim.lua("return vim.fn.getcompletion('Strictlens t', 'cmdline')") == ["toggle"]
    nvim.command("Strictlens frobnicate")
    assert "expected one of explain, lattice, toggle" in nvim.messages()


def test_hints_follow_scrolling_and_splits(start_neovim, folder):
    (folder / "Long.hs").write_text("".join(f"first{n} x y = x\n" for n in range(400)))
    editor = start_neovim()
    editor.open("Long.hs")
    eventually(editor.screen, "first0 ‹!›x y")
    editor.command("split")
    editor.press("G")
    eventually(editor.screen, "first0 ‹!›x y", "first399 ‹!›x y")


def test_hints_survive_a_reload_and_go_with_the_server(nvim, folder):
    (folder / "Main.hs").write_text("second x y = y\n")
    nvim.command("edit!")
    eventually(nvim.screen, "second x ‹!›y")
    nvim.lua("vim.lsp.enable('strictlens', false)")
    eventually(nvim.screen, "second x y")
    nvim.lua("vim.lsp.enable('strictlens')")
    eventually(nvim.screen, "second x ‹!›y")
    assert "Error" not in nvim.messages()


def test_settings_and_an_on_attach_given_before_the_start_both_apply(start_neovim):
    editor = start_neovim()
    editor.lua("""vim.lsp.config('strictlens', {
        on_attach = function() vim.notify('my own') end,
        settings = { strictlens = { hints = { lists = false } } },
    })""")
    editor.open("Main.hs")
    eventually(editor.screen, "both ‹!›p q", "size []")
    assert "my own" in editor.messages()


def test_checkhealth_reports_a_running_server(nvim):
    report = health(nvim)
    assert "OK strictlens 0." in report
    assert "running for 1 buffer" in report
    assert "ERROR" not in report


def test_a_missing_server_is_reported_with_advice(start_neovim, plugin):
    editor = start_neovim(plugin=plugin, server_on_path=False)
    editor.open("Main.hs")
    eventually(editor.messages, "cannot find the server `strictlens`", "pipx install")
    assert "ERROR cannot find the server" in health(editor)


def test_checkhealth_reports_a_server_that_cannot_run(start_neovim, tmp_path):
    moved = tmp_path / "strictlens"
    moved.write_text(f"#!{tmp_path}/no-python\n")
    moved.chmod(0o755)
    editor = start_neovim()
    editor.lua("vim.lsp.config('strictlens', { cmd = { ..., 'serve' } })", str(moved))
    assert f"ERROR `{moved} --version` failed" in health(editor)


def test_the_clones_own_server_is_the_fallback(start_neovim, plugin):
    programs = plugin.parents[1] / ".venv" / "bin"
    programs.mkdir(parents=True)
    (programs / "strictlens").symlink_to(SERVER)
    editor = start_neovim(plugin=plugin, server_on_path=False)
    editor.open("Main.hs")
    eventually(editor.screen, "both ‹!›p q")


def test_the_help_page_opens_and_its_tags_are_current(start_neovim, plugin):
    editor = start_neovim(plugin=plugin)
    for subcommand in editor.lua("return vim.fn.getcompletion('Strictlens ', 'cmdline')"):
        editor.command(f"help :Strictlens-{subcommand}")
        assert f":Strictlens {subcommand}" in editor.screen()
    editor.command(f"helptags {plugin}/doc")
    assert (plugin / "doc" / "tags").read_text() == (PLUGIN / "doc" / "tags").read_text()
