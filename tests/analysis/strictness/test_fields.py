"""The fields of a wide record are asked about in groups."""

import pytest

from strictlens.analysis.strictness.fields import needed_fields
from strictlens.analysis.strictness.values import BOTTOM


def search(width, needed):
    questions = []

    def undefined_on(record):
        questions.append(record)
        return any(record.alternatives[0][position] is BOTTOM for position in needed)

    return needed_fields([False] * width, undefined_on), len(questions)


@pytest.mark.parametrize("width", [1, 2, 7, 8, 41, 150])
def test_every_needed_field_is_found(width):
    for needed in ((), (width - 1,), tuple(range(0, width, 3)), tuple(range(width))):
        assert search(width, needed)[0] == needed


def test_a_few_needed_fields_take_few_questions():
    found, questions = search(1000, (0, 999))
    assert found == (0, 999)
    assert questions < 50
