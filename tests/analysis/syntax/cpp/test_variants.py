"""Reading all builds at once gives what reading each of them gives, before an edit and after."""

import os
import re
from itertools import product
from random import Random

from strictlens.analysis.facts.sources import Build, Macro
from strictlens.analysis.syntax.cpp.conditions import ALWAYS, flag
from strictlens.analysis.syntax.source import parse
from tests.analysis.syntax.trees import snapshot

TEXTS = int(os.environ.get("STRICTLENS_FUZZ", "1000")) // 10
FLAGS = "ABC"
LINES = [
    *("f x = x", "g y = M y", "h = F(1, 2) + M", "M = 1", "p = 1; q = 2", "r = 1 /* c */ + 2"),
    *("  + 2", "  where w = M", "  | x = 0", "-- note", ""),
    *("#define M one", "#define M", "#undef M", "#define F(a, b) b a", '#include "h.h"'),
]
BRACKETS = [("k = T {", "  a = 1 }"), ("{- a", "-}"), ("s = do", "  t")]
HEADERS = (("h.h", "#ifdef A\nu = 1\n#endif\nv = M\n  + 3"),)


def lines(random, count, depth=0):
    found = []
    for _ in range(count):
        if depth < 2 and random.random() < 0.25:
            found += [f"{random.choice(['#ifdef', '#ifndef'])} {random.choice(FLAGS)}"]
            found += lines(random, random.randint(0, 3), depth + 1)
            for word in random.choice([[], ["#else"], [f"#elif defined {random.choice(FLAGS)}", "#else"]]):
                found += [word, *lines(random, random.randint(0, 3), depth + 1)]
            found.append("#endif")
        elif depth < 2 and random.random() < 0.1:
            opener, closer = random.choice(BRACKETS)
            found += [opener, *lines(random, random.randint(0, 1), depth + 1), closer]
        else:
            found.append(random.choice(LINES))
    return found


def parsed(text, macros=(), previous=None):
    build = Build((Macro("M", None), Macro("F", None), *macros), headers=HEADERS)
    return parse(text, extensions=("CPP",), build=build, previous=previous)


def pieces(file, builds=ALWAYS):
    return sorted(
        (start, re.sub(r"-- note|{- a\s*-}", "", chunk.text).split(), chunk.written(0, len(chunk.text)))
        for start, chunk in zip(file.starts, file.chunks, strict=True)
        if builds.implies(chunk.condition)
    )


def test_each_build_has_the_chunks_that_it_would_have_alone():
    compared = 0
    for seed in range(TEXTS):
        text = "\n".join(["e = 0", *lines(Random(seed), 6), "z = 0"])
        together = parsed(text)
        for values in product((True, False), repeat=len(FLAGS)):
            alone = parsed(
                text, [Macro(name, "1" if on else None) for name, on in zip(FLAGS, values, strict=True)]
            )
            builds = ALWAYS
            for name, on in zip(FLAGS, values, strict=True):
                builds &= flag(f"defined {name}") if on else ~flag(f"defined {name}")
            # What is left open, as by a lone `{-`, makes the program invalid, and is cut by guesswork.
            is_open = any(
                c.text.count("{") != c.text.count("}") or c.text.endswith("do") for c in alone.chunks
            )
            if not is_open and not any(chunk.setting.doubted for chunk in together.chunks):
                assert pieces(together, builds) == pieces(alone), (text, values)
                compared += 1
    assert compared > 2 * TEXTS


def test_any_sequence_of_edits_equals_a_fresh_parse():
    reused = 0
    for seed in range(TEXTS // 10):
        random = Random(seed)
        text = lines(random, 12)
        file = parsed("\n".join(text))
        for _ in range(8):
            place = random.randrange(len(text))
            text[place : place + random.randint(0, 1)] = lines(random, random.randint(0, 1))
            before, file = file, parsed("\n".join(text), previous=file)
            assert snapshot(file) == snapshot(parsed("\n".join(text))), (before.text, file.text)
            assert len(set(file.chunks)) == len(file.chunks)
            reused += len(set(before.chunks) & set(file.chunks))
    assert reused > 2 * TEXTS
