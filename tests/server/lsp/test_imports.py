import pytest

STRICT = "module Lib where\npick :: Int -> Int -> Int\npick x y = x\n"
LAZY = STRICT.replace("= x", "= y")
REFRESH = "workspace/inlayHint/refresh"


@pytest.fixture
def library(tmp_path):
    folder = tmp_path / "a b#é%"
    folder.mkdir()
    (folder / "Lib.hs").write_text(STRICT)
    return folder / "Lib.hs"


@pytest.fixture
def importer(editor, library):
    buffer = editor.open(library.with_name("Main.hs").as_uri(), "import Lib\nf a b = pick a b\n")
    assert "f ‹!›a b" in buffer.shown()
    assert buffer.published() == []
    return buffer


def test_an_unsaved_edit_reaches_the_importer_until_it_is_abandoned(editor, library, importer):
    edited = editor.open(library.as_uri(), STRICT)
    editor.heard(REFRESH)
    edited.replace("= x", "= y")
    editor.heard(REFRESH)
    assert "f a ‹!›b" in importer.shown()
    edited.close()
    assert "f ‹!›a b" in importer.shown()


def test_a_half_typed_import_leaves_the_hints_unconfirmed(editor, library, importer):
    editor.open(library.as_uri(), STRICT).replace("= x", "= (x")
    assert "f ‹·›a b" in importer.shown()


def test_a_change_on_disk_that_the_editor_reports(editor, library, importer):
    library.write_text(LAZY)
    editor.notify("workspace/didChangeWatchedFiles", {"changes": [{"uri": library.as_uri(), "type": 2}]})
    assert "f a ‹!›b" in importer.shown()


def test_a_change_on_disk_that_no_one_reports(editor, library, importer):
    # In one step, or the server might look while the file is empty.
    library.with_name("new").write_text(LAZY.replace("pick", "choose"))
    library.with_name("new").replace(library)
    assert [each["code"] for each in importer.published()] == ["unknown-name"]
    editor.heard(REFRESH)
    assert "!" not in importer.shown()


def test_a_module_that_goes_and_comes_back_and_no_one_reports(editor, library, importer):
    library.unlink()
    assert [each["code"] for each in importer.published()] == ["left-out"]
    library.write_text(LAZY)
    editor.heard("textDocument/publishDiagnostics", lambda sent: sent["diagnostics"] == [])
    assert "f a ‹!›b" in importer.shown()


def test_a_module_that_was_never_saved_is_imported_while_it_is_open(editor, tmp_path):
    importer = editor.open((tmp_path / "Main.hs").as_uri(), "import Lib\nf a b = pick a b\n")
    assert "!" not in importer.shown()
    unsaved = editor.open((tmp_path / "Lib.hs").as_uri(), STRICT)
    assert "f ‹!›a b" in importer.shown()
    unsaved.replace("= x", "= y")
    assert "f a ‹!›b" in importer.shown()
    unsaved.close()
    assert "!" not in importer.shown()


def test_an_edit_leaves_other_buffers_alone(editor, uri, importer):
    other = editor.open(uri, "g x = x\n")
    # Opening a file rereads the disk, on which the importer depends.
    assert (other.published(), importer.published()) == ([], [])
    editor.unread.clear()
    other.replace("= x", "= ()")
    other.published()
    assert editor.unread == []


def test_headers_follow_the_present_text_and_the_disk(editor, tmp_path):
    (tmp_path / "first.h").write_text("#define PICK(a, b) (a)\n")
    (tmp_path / "second.h").write_text("#define PICK(a, b) (b)\n")
    text = '{-# LANGUAGE CPP #-}\n#include "first.h"\nf :: Int -> Int -> Int\nf x y = PICK(x, y)\n'
    buffer = editor.open((tmp_path / "A.hs").as_uri(), text)
    assert "f ‹!›x y" in buffer.shown()
    buffer.replace("first", "second")
    assert "f x ‹!›y" in buffer.shown()
    editor.unread.clear()
    (tmp_path / "first.h").replace(tmp_path / "second.h")
    editor.heard(REFRESH)
    assert "f ‹!›x y" in buffer.shown()
