import random
import re

import pytest
from lsprotocol.types import Position

from strictlens.analysis.facts import Span
from strictlens.server.lsp.text import ENCODINGS, Text
from tests.server.lsp.editor import units

ALPHABET = ["a", "b", " ", "\n", "\n", "\r", "\r\n", "\f", "\x85", "\u2028", "é", "→", "😀", "\ud83d"]


def noise(rng, longest):
    return "".join(rng.choices(ALPHABET, k=rng.randrange(longest)))


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_positions_are_right_after_any_edits(encoding):
    rng = random.Random(1)
    for _ in range(60):
        expected = noise(rng, 20)
        text = Text(expected, encoding)
        for _ in range(12):
            start, end = sorted(rng.randint(0, len(expected)) for _ in range(2))
            new, before = noise(rng, 8), expected
            change = text.replace(Span(start, end), new)
            expected = expected[:start] + new + expected[end:]
            assert text.string == expected
            for offset, character in enumerate(before):
                moved = change.moved(offset)
                assert start <= offset < end if moved is None else expected[moved] == character
            for offset in range(len(expected) + 1):
                if expected[max(offset - 1, 0) : offset + 1] != "\r\n":
                    lines = re.split(r"\r\n|\r|\n", expected[:offset])
                    position = len(lines) - 1, units(lines[-1], encoding)
                    assert text.locate(offset) == position
                    assert text.offset(Position(*position)) == offset


@pytest.mark.parametrize(
    ("line", "character", "offset"),
    [(0, 2, 1), (0, 99, 3), (1, 99, 6), (2, 0, 6), (99, 99, 6)],
    ids=["inside a character", "past a line", "past the last line", "after the text", "far after"],
)
def test_a_position_that_is_nowhere_falls_back(line, character, offset):
    assert Text("a😀b\r\nc", "utf-16").offset(Position(line, character)) == offset


def test_resending_a_line_changes_only_what_differs():
    assert Text("f x = x + 1", "utf-8").replace(Span(0, 11), "f x = x * 1") == (Span(8, 9), 1)
