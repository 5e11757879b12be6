"""Work and memory, counted and never timed."""

from collections import Counter
from itertools import pairwise

TARGET = """\
target :: Int -> Int -> Int
target x y = if x > 0 then y else 0

caller :: Int -> Int -> Int
caller a b = target a b
"""


def census(editor):
    return editor.request("test/census", None)


def work(editor):
    return Counter(census(editor)["work"])


def test_an_edit_costs_the_same_in_a_long_file_as_in_a_short_one(instrumented, uri, long_module):
    costs = []
    for text in (TARGET, TARGET + long_module):
        buffer = instrumented.open(uri, text)
        buffer.published()
        before = work(instrumented)
        buffer.replace("else 0", "else y")
        assert "caller ‹!›a ‹!›b" in buffer.shown()
        buffer.published()
        costs.append(work(instrumented) - before)
        buffer.replace("target ::", "\n-- Lines that only move cost nothing.\ntarget ::")
        buffer.published()
        assert work(instrumented) - before == costs[-1]
        buffer.close()
    assert costs[0] == costs[1]
    assert costs[0]["parsed"] == 1


def test_memory_is_flat_over_many_edits(instrumented, uri):
    buffer = instrumented.open(uri, TARGET)
    blocks = []
    for count in range(1200):
        buffer.replace(f"> {count} ", f"> {count + 1} ")
        buffer.hints()
        if count % 100 == 99:
            buffer.save()
            buffer.hover("target x")
            buffer.published()
            # The server lets garbage grow by a twentieth, which would hide what is really kept.
            census(instrumented)
            instrumented.notify("test/collect", None)
            blocks.append(census(instrumented)["blocks"])
    # One object kept for each edit would be too many.
    assert min(blocks[-3:]) < max(blocks[1:4]) + 600


def test_results_about_names_that_are_gone_do_not_pile_up(instrumented, uri):
    buffer = instrumented.open(uri, TARGET + "new0 x = x\n")
    blocks = []
    for count in range(1000):
        buffer.replace(f"new{count} x = ", f"new{count + 1} x = ")
        buffer.hints(f"new{count + 1}")
        if count % 50 == 0:
            blocks.append(census(instrumented)["blocks"])
    climbed = sum(max(after - before, 0) for before, after in pairwise(blocks))
    assert max(blocks) - blocks[0] < climbed * 0.7


def test_closing_releases_the_module_and_what_it_imported(instrumented, tmp_path, long_module):
    (tmp_path / "Lib.hs").write_text("module Lib where\n" + TARGET)
    text = "import Lib\nuse xs = foldr caller 0 (map (target 1) xs)\n"
    bystander = instrumented.open("untitled:bystander", TARGET)
    blocks = []
    for length in (10, 400):
        buffer = instrumented.open(
            (tmp_path / "Main.hs").as_uri(), text + "".join(long_module.splitlines(True)[:length])
        )
        buffer.save()
        buffer.hover("caller")
        bystander.hover("caller")
        held = census(instrumented)
        buffer.close()
        released = census(instrumented)
        assert (held["modules"], released["modules"]) == (3, 1)
        blocks.append(released["blocks"])
    assert blocks[1] - blocks[0] < (held["blocks"] - blocks[0]) / 10
