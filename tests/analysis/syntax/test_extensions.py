"""Which extensions are on, what they are read as, and how little is lost to those that are not understood."""

import pytest

from strictlens.analysis.syntax.source import parse
from tests.analysis.syntax.trees import body, claims, declarations, errors, left_out, shown


@pytest.mark.parametrize(
    ("text", "enabled"),
    [
        ("{-# LANGUAGE A, B #-}\n-- so\n{-#language\n  C -- why\n#-}", {"A", "B", "C"}),
        ("{-# OPTIONS_GHC -Wall -XA -cpp #-}", {"A", "CPP"}),
        ("{-# LANGUAGE Strict #-}", {"Strict", "StrictData"}),
        ("{-# LANGUAGE Strict, NoStrictData #-}", {"Strict", "NoStrictData"}),
        ("{-# LANGUAGE CPP #-}\n/* licence */\n{-# LANGUAGE A #-}", {"CPP", "A"}),
        ("-- {-# LANGUAGE A #-}\n{- {-# LANGUAGE B #-} -}", set()),
        ("module M where\n{-# LANGUAGE A #-}", set()),
    ],
)
def test_pragmas(text, enabled):
    assert parse(text).extensions == enabled


def test_a_pragma_overrides_the_package():
    assert parse("{-# LANGUAGE NoA #-}", extensions=("A", "B")).extensions == {"NoA", "B"}


@pytest.mark.parametrize(
    ("extension", "text", "expected"),
    [
        ("LambdaCase", "\\case a -> b", "(Case [(Alternative a b)])"),
        ("LambdaCase", "\\cases -> a", "(Lambda [cases] a)"),
        ("LambdaCase", "\\cases a b -> c", "(Cases [(CasesAlternative [a b] c)])"),
        ("HexFloatLiterals", "0x1.8p1", "0x1.8p1"),
        ("UnboxedTuples", "(# a, b #)", "(Parenthesised (Application (#,#) [a b]))"),
        ("UnboxedSums", "(# a |#)", "(Parenthesised (Application (#_|#) [a]))"),
        ("MultiWayIf", "if | a -> b | c -> d", "(MultiWayIf [(Guarded [a] b) (Guarded [c] d)])"),
        ("TupleSections", "(, a)", "(Tuple [None a])"),
        ("RecordWildCards", "C {a, ..}", "(Record C [(FieldValue a)] wildcard)"),
        ("TypeApplications", "f @Int x", "(Application f [(TypeArgument Int) x])"),
        ("NumericUnderscores", "1_000", "1_000"),
        ("BlockArguments", "f do a", "(Application f [(Do [a])])"),
        ("ViewPatterns", "\\(f -> a) -> a", "(Lambda [(ParenthesisedPattern (ViewPattern f a))] a)"),
        ("UnicodeSyntax", "\\a → a ∷ T", "(Lambda [a] (Annotated a T))"),
        ("MultilineStrings", '"""a\n"b"\n"""', '"""a\n"b"\n"""'),
    ],
)
def test_what_is_understood(extension, text, expected):
    assert body(text, extension) == expected


def test_qualified_may_follow_the_module():
    assert shown("import A qualified as B") == shown("import qualified A as B")


@pytest.mark.parametrize(
    ("extension", "text", "without", "with_it"),
    [
        ("TemplateHaskell", "f $x", "(Chain [f x] [$])", "(Application f [?])"),
        ("QuasiQuotes", "f [x|x<-y] [z|]", None, "(Application f [?])"),
        (
            "OverloadedRecordDot",
            "f a.b",
            "(Chain [(Application f [a]) b] [.])",
            "(Application f [(Selection a [b])])",
        ),
        ("NegativeLiterals", "f -1", "(Chain [f 1] [-])", "(Application f [-1])"),
        (
            "LexicalNegation",
            "f -x",
            "(Chain [f x] [-])",
            "(Application f [(Parenthesised (Chain [(Negation x)]))])",
        ),
        ("OverloadedLabels", "f #a", "(Chain [f a] [#])", "(Application f [?])"),
        ("ImplicitParams", "f ?a", "(Chain [f a] [?])", "(Application f [?])"),
        ("MagicHash", "f# 1#a", "(Chain [f 1 a] [# #])", "(Application f# [1# a])"),
        ("MagicHash", "f -1#", None, "(Application f [-1#])"),
        ("StaticPointers", "static a", "(Application static [a])", "?"),
        ("RecursiveDo", "mdo a", "(Application mdo [a])", "?"),
    ],
)
def test_an_extension_may_change_the_reading(extension, text, without, with_it):
    assert body(text, extension) == with_it
    if without:
        assert body(text) == without


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        ("TemplateHaskell", "[| a |]"),
        ("QuasiQuotes", '[sql|\nwhere " {-\n|]'),
        ("Arrows", "proc a -> g -< a"),
        ("TransformListComp", "[a | a <- b, then c]"),
        ("RecursiveDo", "do {rec {a <- b}; c}"),
        ("QualifiedDo", "M.do a"),
    ],
)
def test_the_function_around_an_unknown_expression_keeps_its_claims(extension, text):
    source = f"f x y = x `seq` ({text})"
    assert claims(source, extensions=[extension]) == {"f": ["whnf", None]}
    assert errors(source, extensions=[extension]) == []


@pytest.mark.parametrize(
    ("text", "values", "types"),
    [
        ("type family F a where\n  F Int = Bool", [], ["F"]),
        ("data instance D Int = A | B {c :: Int}", ["A", "B", "c"], []),
    ],
)
def test_a_declaration_that_is_left_out_says_what_it_defines(text, values, types):
    (unknown,) = declarations(text)
    assert (unknown.values, unknown.types) == (values, types)


@pytest.mark.parametrize("text", ["data T = forall a. Show a => C a", "data T a where\n  C :: !Int -> T Int"])
def test_existential_and_gadt_constructors_have_fields(text):
    (data,) = declarations(text)
    assert [(one.name, len(one.fields)) for one in data.constructors] == [("C", 1)]


@pytest.mark.parametrize(
    "text",
    [
        "pattern x `P` y <- (x, y) where {x `P` y | x = (x, y)}",
        "pattern (:>) :: () => Show a => a -> T\npattern (:>) a = T a",
        "pattern A, B :: Int\npattern A = -1\npattern B = 1 :: Int",
        'foreign import ccall safe "f" (+++) :: Int -> Int\nforeign export ccall "g" g :: Int',
        "foreign x = x",
        "type T :: forall k. k -> Type\ndata T (a :: k)\ntype role T phantom",
        "class a ~ b => a <: b | a -> b where {default m, n :: a}",
        "newtype N a where {N :: forall a. {n :: a} -> N a}\nderiving via (a :: Type) instance Eq (N a)",
    ],
)
def test_unusual_declarations_are_no_error(text):
    assert errors(text, extensions=["PatternSynonyms"]) == []


def test_a_splice_may_define_anything():
    text = "makeLenses ''T\nf = generated"
    assert [one.defines_anything for one in left_out(text, "TemplateHaskell")] == [True]
    assert errors(text, extensions=["TemplateHaskell"]) == []


@pytest.mark.parametrize(
    ("extension", "text"),
    [
        ("OrPatterns", "f (A; B) = 1"),
        ("Arrows", "f = proc a -> (| g b |)"),
        ("NamedDefaults", "default C (T)"),
    ],
)
def test_what_an_extension_may_allow_is_no_error(extension, text):
    assert errors(text, extensions=[extension]) == []
    assert extension in left_out(text, extension)[0].reason
    assert errors(text) != []


@pytest.mark.parametrize("parameter", ["a @ [b]", "a @[b]", "(a @[b])", "(c : a @ [b])"])
def test_the_spacing_that_older_compilers_allow_is_no_error(parameter):
    assert errors(f"f {parameter} = a") == []


def test_magic_hash_may_be_set_in_a_makefile():
    assert errors("import GHC.Base (and#)\nf (I# x) = x") == []


def test_template_haskell_does_not_excuse_a_slip_in_plain_code():
    assert len(errors("f x = (x", extensions=["TemplateHaskell"])) == 1
