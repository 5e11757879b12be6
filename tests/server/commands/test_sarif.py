import re

import pytest

from strictlens.analysis.facts.codes import CODES
from strictlens.server.commands import sarif

RULES = {rule["id"]: rule for rule in sarif.log([], {})["runs"][0]["tool"]["driver"]["rules"]}


@pytest.mark.parametrize("code", CODES)
def test_every_code_has_a_full_description_and_help_that_stand_alone(code):
    rule = RULES[code]
    description, markdown = rule["fullDescription"]["text"], rule["help"]["markdown"]
    # GitHub shows no more than this of a description.
    assert description != rule["shortDescription"]["text"] and len(description) <= 1024
    assert description in " ".join(rule["help"]["text"].split())
    assert "```" in markdown and "```" not in rule["help"]["text"]
    assert not re.search(r"\]\((#|[\w-]+\.md)", markdown)


def test_code_in_the_help_is_kept_as_it_is():
    assert "{-# LANGUAGE BangPatterns #-}" in RULES["lost-strictness"]["help"]["markdown"]
    assert "count !acc [] = acc" in RULES["lost-strictness"]["help"]["text"]
