"""After any edits, broken states included, the results are those of a fresh analysis.

Set STRICTLENS_EDITS to the number of sequences to try.
"""

import os
import re
from random import Random

import pytest

from tests.analysis.reports import CASES, Project, claims, errors

SEQUENCES = int(os.environ.get("STRICTLENS_EDITS", "16"))
EDITS = 12
_WORD = re.compile(r"[A-Za-z_]\w*|\d+")
_TYPED = ["(", ")", "!", "~", " where ", "\n", " ", "=", "--", "{-", '"', " `seq` ", "undefined", " + 1"]
_LINES = [
    "import Prelude hiding (length, (+))",
    "import Other",
    "{-# LANGUAGE Strict #-}",
    "default (Double)",
    "infixr 0 +",
    "length _ = 0",
    "x + _ = x",
    "instance Num Bool where { _ + y = y }",
    "data Bool = False | True",
]


def swap_word(random, text):
    """Changes which definition calls which, and so makes and breaks cycles."""
    words = list(_WORD.finditer(text))
    old, new = random.choice(words), random.choice(words)
    return text[: old.start()] + new[0] + text[old.end() :]


def type_something(random, text):
    at = random.randrange(len(text))
    return text[:at] + random.choice(_TYPED) + text[at + random.choice((0, 0, 1, 5)) :]


def change_lines(random, text):
    lines = text.split("\n")
    taken = lines.pop(random.randrange(len(lines)))
    for line in random.choice(([], [taken], [random.choice(_LINES)])):
        lines.insert(0 if line.startswith("{-#") else random.randrange(len(lines)), line)
    return "\n".join(lines)


def drop_signature(random, text):
    signatures = re.findall(r"(?m)^\w+ ::.*\n", text)
    return text.replace(random.choice(signatures), "") if signatures else text


def history(random, text):
    texts = [re.sub(r"(?m)^(--.*)?\n", "", text)]
    for _ in range(EDITS):
        edit = random.choice((swap_word, swap_word, type_something, change_lines, drop_signature))
        texts.append(random.choice(texts) if random.random() < 0.2 else edit(random, texts[-1]))
    return texts


@pytest.mark.parametrize("seed", range(SEQUENCES))
def test_edits_to_one_file(seed):
    project, seen = Project(), set()
    for text in history(Random(seed), CASES[seed % len(CASES)].read_text(encoding="utf-8")):
        report = project.report(text)
        assert report == Project().report(text), text
        assert "internal-fault" not in {one["code"] for one in report["diagnostics"]}, text
        seen.add(str((claims(report), errors(report))))
    assert len(seen) > 1


@pytest.mark.parametrize("seed", range(SEQUENCES // 4))
def test_edits_to_an_imported_file(seed):
    path = CASES[seed % len(CASES)]
    original = path.read_text(encoding="utf-8")
    names = dict.fromkeys(re.findall(r"(?m)^-- expect (\w+):", original))
    main = f"import qualified {path.stem} as M\n" + "".join(f"{name} x = M.{name} x\n" for name in names)
    project = Project(**{path.stem: original})
    for text in history(Random(-seed), original):
        project.report(text, key=path.stem)
        fresh = Project()
        fresh.modules[path.stem] = text
        assert project.report(main) == fresh.report(main), text
