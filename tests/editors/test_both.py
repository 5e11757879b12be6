"""The same sessions in real Neovim and in real VS Code. `‸` marks where the cursor goes."""

import pytest

from tests.editors.tools import eventually


@pytest.fixture(params=["neovim", "vscode"])
def start(request):
    return request.getfixturevalue(f"start_{request.param}")


def test_open_edit_hover_save_and_fix(start, folder):
    editor = start()
    editor.open("Main.hs")
    eventually(editor.screen, '"😀" ‹!›a b = a', "size ‹!spine›[]", "both ‹!›p q", "go total ‹!›count")

    editor.type('"😀" a b = a‸', " * b")
    eventually(editor.screen, '"😀" ‹!›a ‹!›b = a * b')

    editor.hover("both p ‸q", "only on the path")

    eventually(editor.problems, "lazy-accumulator", "`total`")
    assert "Also evaluates" not in editor.lenses()
    editor.save()
    eventually(editor.lenses, "Also evaluates yes or no")

    editor.fix("go ‸total count []", "bang")
    eventually(editor.screen, "go !total !count")
    eventually(editor.lenses, "As last saved, also evaluates yes or no")
    eventually(editor.problems, without=["`total`"])
    editor.save()
    fixed = (folder / "Main.hs").read_text()
    assert "{-# LANGUAGE BangPatterns #-}" in fixed
    assert "go !total !count" in fixed


def test_hints_beside_another_server_with_toggle_settings_and_a_literate_file(start):
    editor = start(neighbour=True)
    editor.open("Main.hs")
    eventually(editor.screen, "(neighbour)module", "both ‹!›p q =")

    editor.type("both p q = ‸if", "q `seq` ")
    eventually(editor.screen, "(neighbour)module", "both ‹!›p ‹!›q =")
    editor.type("‸both p q", "\n")
    eventually(editor.screen, "Bool\n\nboth ‹!›p ‹!›q =")

    editor.toggle_hints()
    eventually(editor.screen, "(neighbour)module", without=["!"])
    editor.toggle_hints()
    eventually(editor.screen, "(neighbour)module", "both ‹!›p ‹!›q =", "size ‹!spine›[]")

    editor.configure("hints", "lists", False)
    eventually(editor.screen, "size []")
    editor.configure("hints", "lists", "sometimes")
    eventually(editor.messages, "`hints.lists` must be true or false")
    eventually(editor.screen, "size ‹!spine›[]")

    editor.hover("‸size []", "from next door", "whole spine")

    editor.open("Essay.lhs")
    eventually(editor.screen, "twice n = 1.", "> twice ‹!›n = n + n")
