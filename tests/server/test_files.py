import codecs
import io
import os

import pytest

from strictlens.analysis.facts import Edit, Span
from strictlens.server import files

TEXT = "-- caf\u00e9 \U0001f600\r\nf x = x\n"
ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


def insertion(saved, before, text):
    offset = saved.text.index(before)
    return saved.edited([Edit(Span(offset, offset), text)])


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_unicode_encoding_is_read_and_kept(encoding, mark):
    saved = files.decode((mark + TEXT).encode(encoding))
    assert saved.text == TEXT
    assert insertion(saved, "x =", "!").encoded() == (mark + TEXT.replace("x =", "!x =")).encode(encoding)


def test_stray_bytes_are_legible_and_kept_beside_utf8():
    data = b"-- caf\xe9 \x93\x81\n" + "\u03bb x = x\n".encode()
    saved = files.decode(data)
    assert saved.text == "-- caf\u00e9 \u201c\ufffd\n\u03bb x = x\n"
    assert insertion(saved, "x =", "!").encoded() == data.replace(b"x =", b"!x =")


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_new_lines_end_as_the_file_does(end):
    saved = files.decode(f"a{end}b".encode())
    assert insertion(saved, "b", "new\n").text == f"a{end}new{end}b"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x7fELF\x02\x01\x01\0\0\0", "binary"),
        (codecs.BOM_UTF16_LE + b"a\0b", "damaged UTF-16-LE: truncated data at byte 4"),
    ],
)
def test_what_is_not_text_is_refused(data, cause):
    with pytest.raises(files.FileError, match=cause):
        files.decode(data)


def test_the_size_limit_is_named():
    with pytest.raises(files.FileError, match=f"limit of {files.MAX_MEGABYTES} MB"):
        files.read_stream(io.BytesIO(b" " * (files.MAX_MEGABYTES * 2**20 + 1)))


@pytest.fixture
def target(tmp_path):
    path = tmp_path / "A.hs"
    path.write_text("f x = x\n")
    return path


def test_a_write_keeps_links_and_permissions(target):
    target.chmod(0o751)
    link = target.with_name("Link.hs")
    link.symlink_to(target)
    old = files.read(str(link))
    files.write(str(link), old, insertion(old, "x", "!"))
    assert link.is_symlink()
    assert target.read_text() == "f !x = x\n"
    assert target.stat().st_mode & 0o777 == 0o751
    assert sorted(os.listdir(target.parent)) == ["A.hs", "Link.hs"]


def test_a_write_does_not_overwrite_a_newer_save(target):
    old = files.read(str(target))
    target.write_text("newer\n")
    with pytest.raises(files.FileError, match="changed by another program"):
        files.write(str(target), old, insertion(old, "x", "!"))
    assert target.read_text() == "newer\n"
    assert os.listdir(target.parent) == ["A.hs"]


def test_a_read_only_file_is_not_replaced(target):
    target.chmod(0o444)
    old = files.read(str(target))
    with pytest.raises(files.FileError, match="read-only"):
        files.write(str(target), old, insertion(old, "x", "!"))
    assert target.read_text() == old.text


def test_a_full_disk_loses_nothing(target, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    old = files.read(str(target))
    with pytest.raises(files.FileError, match="no space left"):
        files.write(str(target), old, insertion(old, "x", "!"))
    assert target.read_text() == old.text
    assert os.listdir(target.parent) == ["A.hs"]
