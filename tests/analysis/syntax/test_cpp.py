"""CPP is never run, so whatever it could change is unknown."""

import pytest

from tests.analysis.syntax.trees import claims, errors, left_out, shown

CPP = "{-# LANGUAGE CPP #-}\n"


def proved(text):
    """The functions with any claim, in a text that must have no errors."""
    assert errors(CPP + text) == []
    return {name for name, depths in claims(CPP + text).items() if any(depths)}


def test_only_code_under_a_conditional_is_left_out():
    text = "a x = x\n#if A\n#  ifdef B\nb x = x\n#  endif\nc x = x\n#else\nc x = (\n#endif\nd x = x\n"
    assert proved(text) == {"a", "d"}


def test_a_conditional_pragma_costs_nothing():
    assert proved("f x = go x where\n#if A\n  {-# INLINE go #-}\n#endif\n  go y = y") == {"f", "go"}


@pytest.mark.parametrize(
    "text",
    [
        "#if A\nf _ = 0\n#endif\nf x = x",
        "f x\n#if A\n  | True = 0\n#endif\n  | True = x",
        "f x = id x\n#if A\n  where id _ = 0\n#endif",
        'f x = id x\n#include "where.h"\n  where a = 1',
        "#if A\nimport Lazily (id)\nimport Prelude hiding (id)\n#endif\nf x = id x",
        "#if A\n{-# LANGUAGE Strict #-}\n#endif\nf x = 0",
    ],
)
def test_a_function_that_a_conditional_may_change_gets_no_claim(text):
    assert proved(f"{text}\ng x = x\n") == {"g"}


CONTINUED = [
    "#if A\nh y = y\n#endif\n{}",
    "#if A\nh y = y\n#else\n{}\n#endif",
    "#if A\nh y = y\n#elif B\nh _ = 0\n#endif\n{}",
    "#if A\nh y = y\n#endif\n#ifdef B\nk y = y\n#endif\n{}",
    "#if A\n#if B\nh y = y\n#endif\n#else\nh y = y\n#endif\n{}",
]


@pytest.mark.parametrize("between", CONTINUED)
def test_lines_after_a_conditional_may_continue_what_is_before_it(between):
    assert proved(f"e x = x\nf x = id x\n{between.format('  where id _ = 0')}\ng x = x\n") == {"e", "g"}
    assert proved(f"e x = x\nf x = id x\n{between.format('')}\ng x = x\n") == {"e", "f", "g"}


def test_what_is_before_a_conditional_ends_if_every_branch_starts_a_declaration():
    assert proved("f x = x\n#if A\nh y =\n#else\nh _ y =\n#endif\n  y\n") == {"f"}


@pytest.mark.parametrize(
    "text",
    [
        "#define seq lazily\nf x = x `seq` 0",
        "#define id(a) \\\n  0\nf x = id(x)",
        "#define keep lose\nkeep' y = g y\nf x = keep' x",
        "#define LAZY(name) name _ = 0\nLAZY(f)\nf x = x",
        "#define lazy(name) name _ = 0\nlazy(f)\nf x = x",
        "#define BASE f _ = 0\nBASE\nf x = x",
        '#include "macros.h"\nf x = seq x _OR_ELSE_',
    ],
)
def test_a_function_that_a_macro_may_change_gets_no_claim(text):
    assert proved(f"{text}\ng x = x\n") == {"g"}


@pytest.mark.parametrize("pragma", [CPP, ""], ids=["pragma", "flag in a makefile"])
@pytest.mark.parametrize("macro", ["INT_LIT", "BOX", "box"])
def test_a_macro_from_a_header_gives_no_error(pragma, macro):
    text = f'{pragma}#include "unbox.h"\ndata V = V Int Int\nf (V {macro}(33) t) = t\ng (V a _) = a\n'
    assert errors(text) == []
    assert claims(text)["g"] == ["whnf"]


def test_short_names_in_capitals_are_not_taken_for_macros():
    assert proved('#include "a.h"\nf :: Ordering -> IO()\nf LT = pure ()\nf _ = pure ()') == {"f"}


INSTANCE = """\
data T = T Int
class C a where
  first, second :: a -> Int -> Int
  first _ n = n
instance C T where
{}
  second _ n = n
useFirst n = first (T 1) n
useSecond n = second (T 1) n
"""


def test_a_conditional_in_an_instance_costs_only_its_methods():
    text = INSTANCE.format("#if A\n  first _ _ = 0\n#endif")
    assert proved(text) & {"useFirst", "useSecond"} == {"useSecond"}
    (note,) = left_out(CPP + text)
    assert note.reason == "code under a CPP conditional"


@pytest.mark.parametrize("members", ["  METHODS", '#include "methods.h"'])
def test_a_macro_in_an_instance_may_define_any_method(members):
    assert "useFirst" not in proved("#define METHODS first _ _ = 0\n" + INSTANCE.format(members))


def test_c_comments_are_comments_only_under_cpp():
    assert shown('f = a /* b */ "/* c */"', "CPP") == shown('f = a "/* c */"')
    assert shown("f = a /* b */ c") == ["(Equation f (Chain [a b c] [/* */]))"]


def test_line_markers_need_no_cpp():
    assert shown('# 1 "Lexer.x"\nf = 1\n#line 7\n  + 2') == shown("f = 1 + 2")
