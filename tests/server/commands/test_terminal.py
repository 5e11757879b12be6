import contextlib
import os
import pty
import signal
from functools import partial

import pytest

from strictlens.analysis.facts import Diagnostic, Note, Span
from strictlens.analysis.facts.lines import Lines
from strictlens.server.commands.terminal import Style
from strictlens.server.commands.text import Page

STRICT = "f x = x\n"
# Large enough to be shared among processes.
MANY = {f"M{n}.hs": "".join(f"f{k} x = x + {k}\n" for k in range(200)) for n in range(40)}


def on_a_terminal(strictlens, *arguments, **options):
    ours, theirs = pty.openpty()
    screen = b""
    with strictlens.start(*arguments, stdout=theirs, stderr=theirs, **options):
        os.close(theirs)
        # Linux reports the end as an error.
        with contextlib.suppress(OSError):
            while chunk := os.read(ours, 4096):
                screen += chunk
    os.close(ours)
    return screen.decode()


def test_help_and_version(strictlens):
    for arguments, wanted in [
        (["--help"], "explain"),
        (["check", "-h"], "exit status"),
        (["--version"], "0.1"),
    ]:
        done = strictlens(*arguments)
        assert (done.returncode, done.stderr) == (0, "")
        assert wanted in done.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "usage: strictlens"),
        ("check", "required: PATH"),
        ("check --budget 0 A.hs", "1 or more"),
        ("check --form json A.hs", "unrecognized arguments: --form"),
        ("check --fix --diff A.hs", "not allowed with"),
        ("check --fix -", "use --diff"),
        ("check --diff --format json A.hs", "prints a patch"),
        ("serve A.hs", "unrecognized arguments"),
    ],
)
def test_bad_usage(strictlens, arguments, message):
    done = strictlens(*arguments.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


def test_a_terminal_gets_colour_unless_it_declines(strictlens, tree):
    tree({"A.hs": STRICT})
    assert "\x1b[32m!\x1b[0mx" in on_a_terminal(strictlens, "check", "A.hs")
    assert "\x1b" not in on_a_terminal(strictlens, "check", "A.hs", env={"NO_COLOR": "1"})
    assert "\x1b" not in on_a_terminal(strictlens, "check", "A.hs", env={"TERM": "dumb"})


def test_only_a_terminal_sees_progress(strictlens, tree):
    tree({"A.hs": STRICT, "B.hs": STRICT})
    assert "Checked 1 of 2 files\r\x1b[K" in on_a_terminal(strictlens, "check", ".")
    assert strictlens("check", ".").stderr == ""


def test_text_and_paths_cannot_control_the_terminal(strictlens, tree):
    tree({"\x1b[2J\udcff.hs": "f = misspelt -- \x1b]0;title\x07 \u202e \x9b\n"})
    done = strictlens("check", ".", "\x1b[31m.hs")
    assert r"\x1b]0;title\x07 \u202e \x9b" in done.stdout
    assert all(line.isprintable() for line in (done.stdout + done.stderr).split("\n"))


def test_a_terminal_without_unicode_gets_escapes(strictlens):
    done = strictlens("check", "-", stdin="\u03bb x = x\n", env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
    assert r"\u03bb  !x" in done.stdout


@pytest.mark.parametrize(
    ("before", "encoding", "cells"),
    [("ab\t", "utf-8", 8), ("\u4e16e\u0301", "utf-8", 3), ("\u4e16", "ascii", 6), ("x" * 5000, "utf-8", 43)],
)
def test_the_underline_stands_under_its_span(before, encoding, cells):
    page = Page("A.hs", Lines(before + "here" + "y" * 5000), Style(encoding=encoding))
    source, underline = page.excerpt(Span(len(before), len(before) + 4), "red", "^")
    assert underline == "      | " + " " * cells + "^^^^"
    assert "here" in source
    assert len(source) < 150


def test_a_closed_pipe_ends_it_quietly(strictlens, tree):
    tree(MANY)
    with strictlens.start("check", ".") as process:
        process.stdout.close()
        # This returns only when the workers, which share the stream, have ended too.
        assert process.stderr.read() == b""
    assert process.returncode == 141


def test_ctrl_c_ends_it_quietly(strictlens, tree):
    tree(MANY)
    # Tests that a shell runs in the background inherit an order to ignore the signal.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with strictlens.start("check", ".", start_new_session=True, preexec_fn=heed) as process:
        process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=60)[1] == b""
    assert process.returncode == -signal.SIGINT


def test_prose_fits_a_narrow_terminal():
    prose = "Some words that go on for a while. " * 3
    leak = Diagnostic("code", "warning", Span(0, 1), prose, notes=(Note(Span(6, 7), prose),))
    rows = Page("A.hs", Lines(STRICT), Style(columns=50)).diagnostics([leak]).splitlines()
    assert max(map(len, rows)) <= 50
    assert [" ".join(rows).count(word) for word in ("f x = x", "while.")] == [1, 6]


def test_a_patch_cannot_control_the_terminal(strictlens, tree):
    tree({"A.hs": "f :: Int -> Int -> Int\nf acc 0 = acc -- \x1b[2J\nf acc n = f (acc + n) (n - 1)\n"})
    screen = on_a_terminal(strictlens, "check", "--diff", "A.hs")
    assert "\x1b[32m+f !acc 0 = acc -- \\x1b[2J\x1b[0m" in screen


def test_spawned_workers_end_quietly_too(strictlens, tree):
    """macOS and Windows do not fork."""
    tree(MANY | {"site/sitecustomize.py": "import multiprocessing as m; m.set_start_method('spawn')"})
    with strictlens.start("check", ".", env={"PYTHONPATH": "site"}) as process:
        assert process.stdout.readline() == b"M0.hs\n"
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141
