"""Which conditions are decided, what headers bring, and what is refused."""

import pickle

import pytest

from strictlens.analysis.facts.sources import Bounds, Build, Macro
from strictlens.analysis.syntax.source import parse
from tests.analysis.syntax.cpp.builds import ANY_BUILD, PACKAGE, seen


def verdict(condition, build=ANY_BUILD, before=""):
    found = seen(f"{before}\n#if {condition}\nyes\n#else\nno\n#endif\n", build)
    return "open" if "yes" in found and "no" in found else found[-1]


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("1 + 2 * 3 == 7 && (1 << 4) == 0x10 && 010 == 8 && 7 / 2 == 3L", "yes"),
        ("-1 < 0 ? 0 : 1", "no"),
        ("1 / 0", "open"),
        ("1 +", "open"),
        ("A", "open"),
        ("A || !A", "yes"),
        ("A && !defined A", "no"),
        ("A > 2 && A < 2", "no"),
        ("A + 1 > 2 && 2 >= A + 1", "no"),
        ("defined(linux_HOST_OS) && mingw32_HOST_OS", "no"),
        ("defined(linux_HOST_OS) && x86_64_HOST_ARCH", "open"),
        ("__GLASGOW_HASKELL__", "yes"),
        ("defined(__HUGS__)", "no"),
        ("__GLASGOW_HASKELL__ >= 810", "yes"),
        ("__GLASGOW_HASKELL__ > 810", "open"),
        ("__GLASGOW_HASKELL__ == 708", "no"),
        ("MIN_VERSION_GLASGOW_HASKELL(8,10,0,0)", "yes"),
        ("MIN_VERSION_GLASGOW_HASKELL(9,2,0,0) && __GLASGOW_HASKELL__ < 902", "no"),
        ("MIN_VERSION_base(4,14,0)", "yes"),
        ("MIN_VERSION_base(4,14,1)", "open"),
        ("MIN_VERSION_base(4,16,0) && !MIN_VERSION_base(4,15,0)", "no"),
        ("MIN_VERSION_base(4,16,0) && __GLASGOW_HASKELL__ < 902", "no"),
        ("MIN_VERSION_template_haskell(2,11,0)", "yes"),
        ("MIN_VERSION_lens(4,0,0)", "open"),
        ("defined(MIN_VERSION_lens)", "open"),
    ],
)
def test_conditions_about_any_build(condition, expected):
    assert verdict(condition) == expected


def test_bounds_decide_versions():
    build = Build(bounds=(Bounds("data-fix", (1, 2), (2, 0)), Bounds("base", (4, 16), (4, 18))))
    versions = ("1,2,0", "1,2,1", "2,0,0")
    assert [verdict(f"MIN_VERSION_data_fix({one})", build) for one in versions] == ["yes", "open", "no"]
    assert [verdict(f"__GLASGOW_HASKELL__ >= {n}", build) for n in (902, 904, 906)] == ["yes", "open", "no"]


def test_definitions_decide_conditions():
    assert (
        verdict("NEW && LEVEL(2) == 3", before="#define NEW MIN_VERSION_base(4,9,0)\n#define LEVEL(n) n+1")
        == "yes"
    )
    assert verdict("defined X", before="#define X\n#undef X") == "no"
    assert verdict("N == 2", Build((Macro("N", "1"), Macro("N", "2")))) == "yes"
    assert verdict("defined B", PACKAGE, "#ifdef A\n#define B\n#endif") == "open"
    assert verdict("defined B && !defined A", PACKAGE, "#ifdef A\n#define B\n#endif") == "no"


def test_a_default_holds_only_where_the_flags_are_known():
    default = "#ifndef N\n#define N 1\n#endif"
    assert verdict("N == 1", PACKAGE, default) == "yes"
    assert verdict("N == 1", PACKAGE._replace(doubt="unreadable"), default) == "open"
    assert verdict("N == 1", ANY_BUILD, default) == "open"


def test_a_header_that_was_not_found_may_define_what_was_tested_before():
    assert seen('#ifndef A\n#include "a.h"\n#ifdef A\nx\n#endif\n#endif')[-1] == "x"


@pytest.mark.parametrize("guarded", ["#ifndef A_H\n#define A_H\n{}\n#endif", "#pragma once\n{}"])
def test_headers_nest_and_are_read_once(guarded):
    headers = ("a.h", guarded.format("#include <b.h>\nf = B")), ("b.h", '#include "a.h"\r\n#define B 1\r\n')
    assert seen('#include "a.h"\n#include "a.h"\ng = B', Build(headers=headers)) == ["f = 1", "g = 1"]


DOUBLING = "#define M0 x\n" + "".join(f"#define M{n + 1} M{n} M{n}\n" for n in range(40))
PAIRS = " || ".join(f"(defined A{n:02} && defined B{n:02})" for n in range(30))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (DOUBLING + "f = M40", "passes the limit"),
        ("#define D(x) x x x x\nf = " + "D(" * 30 + "1" + ")" * 30, "passes the limit"),
        ("#define F(x) F(x) + 1\nf = F(1)", "`F` is nested more than 50 deep"),
        ('#include "self.h"', "`self.h` is nested more than 50 deep"),
        (f"#if {PAIRS}\n#endif", "too intricate"),
    ],
    ids=["doubling", "arguments", "recursion", "header", "conditions"],
)
def test_what_grows_without_bound_is_refused(text, reason):
    build = Build(headers=(("self.h", '#include "self.h"\n' * 2),))
    assert reason in parse(text, extensions=("CPP",), build=build).refusal


def test_conditions_survive_pickling():
    chunks = parse("a = 1\n#if A || B > 2\nb = 1\n#endif").chunks
    assert [one.condition for one in pickle.loads(pickle.dumps(chunks))] == [one.condition for one in chunks]
