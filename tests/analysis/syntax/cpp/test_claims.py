"""What is claimed under CPP is what holds in every build."""

import pytest

from strictlens.analysis.facts.sources import Build, Macro
from tests.analysis.syntax.cpp.builds import PACKAGE, claims, functions
from tests.analysis.syntax.trees import errors, left_out, shown

F = "f :: Int -> Int -> Int\n"


def either(first, second=None, test="A"):
    return f"#if {test}\n{first}\n" + ("" if second is None else f"#else\n{second}\n") + "#endif\n"


def many(line, count=5):
    return "".join(either(line.format(n), test=f"A{n}") for n in range(count))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (F + either("f x y = x + y", "f x _ = x"), "whnf -"),
        (F + either("f x y = x + y", "f = \\x y -> y"), "- whnf"),
        (F + either("f _ 0 = 0") + "f x y = x + y", "- whnf"),
        (F + either("f x 0 = x") + "f x y = x + y", "whnf whnf"),
        (F + "f x y\n" + either("  | y > 0 = 0") + "  | True = x + y", "- whnf"),
        (F + either("f x y =", "f y x =") + "  x", "- -"),
        (F + "f x y = id x + y\n" + either("  where id _ = 0"), "- whnf"),
        (F + "f x y = x +\n" + either("  {-") + "  y + 0\n" + either("  -} 1"), "whnf -"),
        (F + either("f x y = x") + either("f x y = x + y", test="!A"), "whnf -"),
        (
            F + either("f x y = x", test="linux_HOST_OS") + either("f x y = x + y", test="darwin_HOST_OS"),
            "whnf -",
        ),
        (either(F + "f x y = x + y"), "whnf whnf"),
        (either("f x y = x + (y :: Int)", "f x y = x `seq` y + 1"), "whnf -"),
        (F + either("f x y = x", "#error no other builds\nf x y = y"), "whnf -"),
        (F + either("f x y = x", "f x y = ("), "- -"),
        (F + "f x y = go y where\n" + many("  {{-# INLINE go #-}}", 30) + "  go z = z", "- whnf"),
    ],
)
def test_the_variants_of_a_function_are_joined(text, expected):
    assert claims(text)["f"] == expected


@pytest.mark.parametrize("text", [many("f {} _ = 0") + "f x y = x", "f x y = x\n" + many("  + {}")])
def test_too_many_variants_cost_only_their_function(text):
    f, g = functions(F + text + "\ng x = x")
    assert (f.status, f.reason) == ("skipped", "code with more than 16 variants under CPP")
    assert g.arguments[0].proved.depth == "whnf"


def test_a_long_run_of_conditionals_loses_nothing():
    assert set(claims(many("f{} x = x", 80)).values()) == {"whnf"}


@pytest.mark.parametrize(
    "between",
    [
        "#if A\nh y = y\n#endif\n{}",
        "#if A\nh y = y\n#else\n{}\n#endif",
        "#if A\nh y = y\n#elif B\nh _ = 0\n#endif\n{}",
        "#if A\n#if B\nh y = y\n#endif\n#else\nh y = y\n#endif\n{}",
        many("h{} y = y", 60) + "{}",
    ],
    ids=range(5),
)
def test_lines_after_a_conditional_may_continue_what_is_before_it(between):
    assert claims(f"f x = id x\n{between.format('  where id _ = 0')}\n")["f"] != "whnf"
    assert claims(f"f x = id x\n{between.format('')}\n")["f"] == "whnf"


def test_declarations_between_braces():
    text = (
        "module M where {\nf x = x;\n"
        + either("g x = x;", "g _ = 0;")
        + "h x = x\n"
        + either(" `seq` 0")
        + "}"
    )
    assert claims(text) == {"f": "whnf", "g": "-", "h": ""}


def test_a_local_function_that_variants_share_gets_no_claims_of_its_own():
    text = F + "f x y = go x y where\n  go a b = pick a b\n" + either("  pick a _ = a", "  pick _ b = b")
    assert [one.name for one in functions(text)] == ["f", "pick", "pick"]


@pytest.mark.parametrize(
    ("signatures", "expected"),
    [
        (either("f :: Int -> Int -> Int", "f :: Eq () => Int -> Int -> Int"), "whnf whnf"),
        (either("f :: Int -> Int -> Int", "f :: Num a => a -> a -> a"), "- -"),
        (either("f :: Int -> Int -> Int"), "- -"),
        (either("type N = Int", "type N = Unknown") + "f :: N -> N -> N\n", "- -"),
        (either("type N = Int", "type N = Int") + "f :: N -> N -> N\n", "whnf whnf"),
    ],
)
def test_a_type_is_unknown_where_builds_disagree(signatures, expected):
    assert claims(signatures + "f x y = x + y")["f"] == expected


def test_one_variant_does_not_settle_the_types_of_another():
    types = either("type N = Int", "type N = Lazy") + "f :: N -> N -> N\n"
    assert claims(types + either("f x y = x + (y :: Int)", "f x y = x + y"))["f"] == "- -"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("data T = T !Int\n" + either("  deriving Eq") + "f x = T x", "whnf"),
        (either("data T = T !Int", "data T = T !Integer") + "f x = T x", "whnf"),
        (either("data T = T !Int", "data T = T Int") + "f x = T x", "-"),
        (either("data T = T Int", "newtype T = T Int") + "f (T _) = 0", "-"),
        ("data T = A Int\n" + either("  | B") + "f (A _) = 0", "whnf"),
        ("data T = T { a :: Int\n" + either("  , b :: Int") + "  }\nf t = a t", "whnf"),
        ("data T = A | B deriving (Show\n" + either("  , Eq") + "  )\nf x = x == A", "whnf"),
        (
            "data T = A | B\n"
            + either("  deriving Eq", "instance Eq T where _ == _ = True")
            + "f x = x == A",
            "-",
        ),
        (either("infixr 5 <+>") + "a <+> _ = a\nf x = 0 <+> 1 `seq` x", "-"),
        (either("infixr 5 <+>", "infixr 5 <+>") + "a <+> _ = a\nf x = x <+> 1 <+> 2", "whnf"),
    ],
)
def test_other_declarations_keep_what_all_builds_have(text, expected):
    assert claims(text)["f"] == expected


CLASS = """\
data T = T Int
class C a where
  first, second :: a -> Int -> Int
  first _ n = n
useFirst n = first (T 1) n
useSecond n = second (T 1) n
"""
INSTANCE = "instance C T where\n  second _ n = n\n"


@pytest.mark.parametrize(
    ("instance", "first"),
    [
        (INSTANCE + either("  first _ _ = 0"), "-"),
        (INSTANCE + either("  first _ n = n + 1"), "whnf"),
        (either(INSTANCE + "  first _ _ = 0", INSTANCE), "-"),
        (either(INSTANCE, INSTANCE + "  first _ _ = 0"), "-"),
        (either(INSTANCE), "whnf"),
        (INSTANCE + many("  first _ {} = 0"), "-"),
        ("#define METHODS first _ _ = 0\n" + INSTANCE + "  METHODS", "-"),
    ],
)
def test_each_method_of_an_instance_has_variants_of_its_own(instance, first):
    found = claims(CLASS + instance)
    assert (found["useFirst"], found["useSecond"]) == (first, "whnf")


def test_other_builds_may_find_another_instance():
    assert claims(CLASS + either(INSTANCE) + "instance C a where second _ _ = 0")["useSecond"] == "-"
    orphan = "import Old\n" + either(INSTANCE) + "f n = second (T 1) n"
    assert claims(orphan, Old="module Old where\n" + CLASS)["f"] == "-"


def test_a_default_that_differs_is_unknown():
    text = CLASS.replace("  first _ n = n\n", either("  first _ n = n", "  first _ _ = 0")) + INSTANCE
    assert (claims(text)["useFirst"], claims(text)["useSecond"]) == ("-", "whnf")


def test_an_import_may_supply_a_name_in_the_builds_that_do_not_define_it():
    own, user = "pick x = x\n", "f x = pick x\n"
    assert claims(either(own) + user)["f"] == "whnf"
    assert claims("import Elsewhere\n" + either(own) + user)["f"] == "-"
    assert claims("import Elsewhere\n" + either(own + user))["f"] == "whnf"
    compat = "module Compat where\n" + either(own)
    assert claims("import Compat\n" + user, Compat=compat)["f"] == "whnf"
    assert claims("import Compat\nimport Elsewhere\n" + user, Compat=compat)["f"] == "-"


@pytest.mark.parametrize("count", [1, 8])
def test_each_item_of_a_list_is_certain_or_not(count):
    items = "(sure,\n" + many("  maybe{},", count) + " )"
    body = "\nsure x = x\n" + "".join(f"maybe{n} x = x\n" for n in range(count))
    users = "\nimport Elsewhere\nf x = sure x\ng x = maybe0 x"
    expected = {"f": "whnf", "g": "-"}
    assert claims("import M" + users, M=f"module M {items} where{body}") == expected
    assert claims(f"import M {items}{users}", M=f"module M where{body}") == expected


@pytest.mark.parametrize(
    ("imports", "expected"),
    [
        (either("import Lazily (id)\nimport Prelude hiding (id)"), "-"),
        (either("import Prelude hiding (lookup)", "import Prelude") + "import Elsewhere\n", "whnf"),
        (either("import Prelude hiding (id)", "import Prelude") + "import Elsewhere\n", "-"),
    ],
)
def test_conditional_imports(imports, expected):
    assert claims(imports + "f x = id x")["f"] == expected


STRICT, LAZY = "{-# LANGUAGE Strict #-}", "{-# LANGUAGE NoStrict #-}"


@pytest.mark.parametrize(
    ("top", "expected"),
    [
        (either(STRICT), "-"),
        (either(STRICT, test="1"), "whnf"),
        (f"{STRICT}\n" + either(LAZY), "-"),
        (f"{STRICT}\n" + either(LAZY, test="0"), "whnf"),
        ("{-# LANGUAGE BangPatterns\n" + either(", Strict") + "  #-}\n", "-"),
        ("{-# LANGUAGE Strict\n" + either(", BangPatterns") + "  #-}\n", "whnf"),
        (f"{STRICT}\n" + either("module M where", f"{LAZY}\nmodule M where"), "-"),
        ("{-# OPTIONS_GHC -DEAGER -XBangPatterns #-}\n" + either(STRICT, test="EAGER"), "whnf"),
    ],
)
def test_conditional_pragmas(top, expected):
    assert claims(top + "f x = 0")["f"] == expected


def test_extensions_that_only_some_builds_have():
    text = "data B = B Int\nf x = 0\ng x = B x\n"
    assert claims(text, Build(open_extensions=("NoStrict",)), ("Strict",)) == {"f": "-", "g": "whnf"}
    assert claims(text, Build(open_extensions=("Strict",)), ()) == {"f": "-", "g": "-"}
    rebindable = Build(open_extensions=("RebindableSyntax",))
    assert claims("f c = if c then 1 else 2\ng x = id x", rebindable, ()) == {"f": "-", "g": "whnf"}


def test_a_preprocessor_of_the_users_may_change_anything():
    text = "{-# OPTIONS_GHC -F -pgmF rewrite #-}\nf x = x\ng = = =\n"
    assert (claims(text, extensions=())["f"], errors(text)) == ("", [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("#define FORCE(a, b) (a `seq` b)\nf x y = FORCE(y, 0)", "- whnf"),
        ("#define LAZY(name) name _ _ = 0\nLAZY(f)\nf x y = x", "- -"),
        (either("#define PICK(a, b) a + b", "#define PICK(a, b) b") + "f x y = PICK(x, y)", "- whnf"),
        (either("#define MORE + y", "#define MORE") + "f x y = x MORE", "whnf -"),
        ('#include "MachDeps.h"\nf x y = x + WORD_SIZE_IN_BITS', "whnf -"),
        ('#include "a.h"\nf x y = seq x _OR_ELSE_', "- -"),
        ('f x y = id x\n#include "where.h"\n  where a = 1', "- -"),
        ("#define LAST 0\nf x y = length [1 .. LAST :: Int] `seq` x ^ LAST", "- -"),
    ],
)
def test_macros(text, expected):
    assert claims(F + text)["f"] == expected


def test_a_flag_of_the_package():
    text = F + either("f x y = x", "f x y = y", "defined(FAST)")
    assert claims(text, PACKAGE._replace(macros=(Macro("FAST", "1"),)))["f"] == "whnf -"
    assert claims(text, PACKAGE._replace(macros=(Macro("FAST", None),)))["f"] == "- whnf"
    assert claims(text, PACKAGE._replace(macros=(Macro("FAST", "1", certain=False),)))["f"] == "- -"


def test_places_are_those_of_the_users_text():
    text = '#define LONG (1, 2,    3)\n#define DEFINE(n) n z = z\n#include "g.h"\nf LONG x = x\nDEFINE(h)\n'
    found = {one.name: one for one in functions(text, Build(headers=(("g.h", "\n\ng y = y"),)))}
    assert [text[slice(*argument.span)] for argument in found["f"].arguments] == ["LONG", "x"]
    assert [text[slice(*found[name].span)] for name in "gh"] == ['#include "g.h"', "DEFINE(h)"]


@pytest.mark.parametrize("pragma", ["{-# LANGUAGE CPP #-}\n", ""], ids=["pragma", "flag in a makefile"])
@pytest.mark.parametrize("macro", ["INT_LIT", "BOX", "box"])
def test_a_macro_from_a_header_that_was_not_found_gives_no_error(pragma, macro):
    text = f'{pragma}#include "unbox.h"\ndata V = V Int Int\nf (V {macro}(33) t) = t\ng (V a _) = a\n'
    assert errors(text) == []
    assert claims(text)["g"] == "whnf"
    assert "the header `unbox.h`, which was not found" in [one.reason for one in left_out(text)]


def test_short_names_in_capitals_are_not_taken_for_macros():
    assert claims('#include "a.h"\nf :: Ordering -> IO()\nf LT = pure ()\nf _ = pure ()')["f"] == "whnf"


def test_c_comments_are_comments_only_under_cpp():
    assert shown('f = a /* b */ "/* c */"', "CPP") == shown('f = a "/* c */"')
    assert shown("f = a /* b */ c") == ["(Equation f (Chain [a b c] [/* */]))"]


def test_line_markers_need_no_cpp():
    assert shown('# 1 "Lexer.x"\nf = 1\n#line 7\n  + 2') == shown("f = 1 + 2")
