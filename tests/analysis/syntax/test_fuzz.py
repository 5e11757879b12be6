"""Set STRICTLENS_FUZZ to the number of inputs to parse. A tenth as many are also analysed."""

import os
from itertools import pairwise
from random import Random

from strictlens.analysis import analyse
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import comments, parse
from tests.analysis.syntax.mutations import example_paths, excerpt, mutated, some_extensions
from tests.analysis.syntax.trees import nodes, problems, snapshot

INPUTS = int(os.environ.get("STRICTLENS_FUZZ", "1000"))
EDITS_PER_TEXT = 10
ANALYSED = INPUTS // 10


def check_well_formed(file):
    for (start, chunk), (following, _) in pairwise(
        [*zip(file.starts, file.chunks, strict=True), (len(file.text), 0)]
    ):
        assert start <= following
        assert start + chunk.written(0, len(chunk.text))[1] <= len(file.text)
        if not file.cpp:
            assert start < start + len(chunk.text) <= following
            assert file.code.startswith(chunk.text, start)
        for node in nodes(chunk.declarations) if not file.cpp else ():
            assert 0 <= node.start <= node.end <= len(chunk.text)
            assert type(node) is not tree.Statement
        if chunk.problem:
            assert 0 <= chunk.problem.start < chunk.problem.end <= len(chunk.text)
            assert chunk.declarations
    assert len(file.code) == len(file.text)
    assert len({id(chunk) for chunk in file.chunks}) == len(file.chunks)
    assert all(comment.text.startswith(("--", "{-")) for comment in comments(file))


def test_the_examples_parse_before_they_are_damaged():
    assert len(example_paths()) > 20
    for path in example_paths():
        assert problems(parse(path.read_text(encoding="utf-8"))) == [], path


def test_damaged_text_gives_well_formed_chunks():
    broken = 0
    for seed in range(INPUTS):
        random = Random(seed)
        text = excerpt(random, 12)
        for _ in range(random.choice((1, 2, 3, 12))):
            text = mutated(random, text)
        file = parse(text, extensions=some_extensions(random))
        check_well_formed(file)
        broken += bool(problems(file))
    assert INPUTS / 3 < broken < INPUTS


def test_any_sequence_of_edits_equals_a_fresh_parse():
    reused = 0
    for seed in range(INPUTS // EDITS_PER_TEXT):
        random = Random(seed)
        options = {"literate": seed % 10 == 0, "extensions": some_extensions(random)}
        text = excerpt(random, 20)
        history = ["> " + text.replace("\n", "\n> ") if options["literate"] else text]
        file = parse(history[0], **options)
        for _ in range(EDITS_PER_TEXT):
            undo = random.random() < 0.2
            history.append(random.choice(history[-3:]) if undo else mutated(random, history[-1]))
            file = parse(history[-1], **options, previous=file)
            assert snapshot(file) == snapshot(parse(history[-1], **options)), history[-2:]
            check_well_formed(file)
            reused += len(file.chunks) - file.parsed
    assert reused > INPUTS


def test_damaged_text_goes_through_the_whole_analysis():
    with_claims = 0
    for seed in range(ANALYSED):
        random = Random(seed)
        text = excerpt(random, 30)
        for _ in range(random.choice((1, 2, 5))):
            text = mutated(random, text)
        report = analyse(text, extensions=some_extensions(random))
        assert "internal-fault" not in [one["code"] for one in report["diagnostics"]], text
        with_claims += any(argument["depth"] for one in report["functions"] for argument in one["args"])
    assert with_claims > ANALYSED / 8
