"""What each form of Haskell is read as. `(Application f [x])` is a node with its fields in order."""

import pytest

from strictlens.analysis.syntax import tree
from tests.analysis.syntax.trees import body, declarations, nodes, show, shown

EXPRESSIONS = {
    "f x (g y)": "(Application f [x (Parenthesised (Application g [y]))])",
    "a + f b `div` c : d": "(Chain [a (Application f [b]) c d] [+ div :])",
    "-x": "(Chain [(Negation x)])",
    "-f x * y": "(Chain [(Negation (Application f [x])) y] [*])",
    "a -b": "(Chain [a b] [-])",
    "(- 1)": "(Parenthesised (Chain [(Negation 1)]))",
    "(1 -)": "(Section - 1 operand_is_left)",
    "(`div` 2)": "(Section div 2)",
    "(-) (.) (,,) ()": "(Application - [. (,,) ()])",
    "Data.Map.empty M.! M.Key": "(Chain [Data.Map:empty M:Key] [M:!])",
    "Just . f": "(Chain [Just f] [.])",
    "f.g": "(Chain [f g] [.])",
    "a ! i + a!i": "(Chain [a i a i] [! + !])",
    "a @ b": "(Chain [a b] [@])",
    "a --> b -- c": "(Chain [a b] [-->])",
    "a {- b {- c -} d -} e": "(Application a [e])",
    'a {-# ANN a "-}" #-} b': "(Application a [b])",
    "as qualified hiding forall family": "(Application as [qualified hiding forall family])",
    "(a, b)": "(Tuple [a b])",
    "[a, b]": "(List [a b])",
    "[1 ..]": "(Range 1)",
    "[1, 3..9]": "(Range 1 3 9)",
    "[x | Just x <- xs, let y = x, p y]": "(Comprehension x [(Generator (ConstructorPattern Just [x]) xs)"
    " (LetStatement [(Equation y x)]) (Application p [y])])",
    "f r {a = 1}": "(Application f [(Record r [(FieldValue a 1)])])",
    "f $ \\x -> x + 1": "(Chain [f (Lambda [x] (Chain [x 1] [+]))] [$])",
    "1 + if a then b else c + 2": "(Chain [1 (If a b (Chain [c 2] [+]))] [+])",
    "let a = 1 in a :: Int": "(Let [(Equation a 1)] (Annotated a Int))",
    "case a of b | c, d -> e": "(Case a [(Alternative b (Guarded [c d] e))])",
    "do {a <- b; c}": "(Do [(Generator a b) c])",
    "f '\\'' '\"' \"-- \\\"\" x'": "(Application f ['\\'' '\"' \"-- \\\"\" x'])",
}
PATTERNS = {
    "_ 1 'c'": "[_ 1 'c']",
    "(-1)": "[(ParenthesisedPattern -1)]",
    "!a ~b": "[(BangPattern a) (LazyPattern b)]",
    "all@(x : _)": "[(AsPattern all (ParenthesisedPattern (ChainPattern [x _] [:])))]",
    "(a @ [b])": "[(ParenthesisedPattern (AsPattern a (ListPattern [b])))]",
    "(a, !b) ()": "[(ConstructorPattern (,) [a (BangPattern b)]) ()]",
    "[] [a]": "[(ListPattern) (ListPattern [a])]",
    "Nothing x": "[Nothing x]",
    "C {a = b} C {}": "[(RecordPattern C [(FieldPattern a b)]) (RecordPattern C)]",
    "(n + 1)": "[(ParenthesisedPattern (UnknownPattern [n]))]",
}
TYPES = {
    "a -> b -> c": "(TypeApplication -> [a (TypeApplication -> [b c])])",
    "(a -> b) -> c": "(TypeApplication -> [(TypeApplication -> [a b]) c])",
    "M.Map k [v]": "(TypeApplication M:Map [k (TypeApplication [] [v])])",
    "(a, ())": "(TypeApplication (,) [a ()])",
    "(Eq a, Ord b) => a": "(QualifiedType [(TypeApplication Eq [a]) (TypeApplication Ord [b])] a)",
    "forall a. Eq a => a": "(QualifiedType [a] [(TypeApplication Eq [a])] a)",
    "Maybe (a :+: b) -> _": "(TypeApplication -> [(TypeApplication Maybe [(TypeChain [a b] [:+:])]) ?])",
}
DECLARATIONS = {
    "f x | a = 1 | b = 2 where c = 3": "(Equation f [x] (RightSide [(Guarded [a] 1) (Guarded [b] 2)]"
    " [(Equation c 3)]))",
    "x : xs +++ ys = 1": "(Equation +++ [(ChainPattern [x xs] [:]) ys] 1)",
    "a `on` b = 1": "(Equation on [a b] 1)",
    "(f . g) x = 1": "(Equation . [f g x] 1)",
    "a ! b = 1": "(Equation ! [a b] 1)",
    "a !b = 1": "(Equation a [(BangPattern b)] 1)",
    "a @ b = 1": "(Equation @ [a b] 1)",
    "(a, b) = c": "(PatternDeclaration (ConstructorPattern (,) [a b]) c)",
    "a, (+) :: T": "(Signature [a +] T)",
    "infixr 5 +++, `on`": "(FixityDeclaration infixr 5 [+++ on])",
    "infix ==": "(FixityDeclaration infix 9 [==])",
    "data T a = A !a Int | a :+ {-# UNPACK #-} !Int": "(DataDeclaration T [a] [(ConstructorDeclaration A"
    " [(Field a !) (Field Int)]) (ConstructorDeclaration :+ [(Field a) (Field Int !)])])",
    "data T = T {a, b :: !Int} deriving (Eq, Ord)": "(DataDeclaration T [(ConstructorDeclaration T"
    " [(Field a Int !) (Field b Int !)])] [(Derived Eq) (Derived Ord)])",
    "newtype N = N Int": "(DataDeclaration N [(ConstructorDeclaration N [(Field Int)])] newtype)",
    "type S a = T": "(SynonymDeclaration S [a] T)",
    "class Eq a => C a where {m :: a; m = n}": "(ClassDeclaration [(TypeApplication Eq [a])] C [a]"
    " [(Signature [m] a) (Equation m n)])",
    "instance C T where m = 1": "(InstanceDeclaration C [T] [(Equation m 1)])",
    "default (Int, Double)": "(DefaultDeclaration [Int Double])",
    "module A.B (f, T (..), U (V), module C) where": "(Header A.B [(Item value f certain)"
    " (Item type T all_members certain)"
    " (Item type U [V] certain) (Item module C certain)] certain)",
    "import qualified A.B as C hiding ((+))": "(Import A.B qualified C hiding"
    " [(Item value + certain)] certain)",
}


@pytest.mark.parametrize(("text", "expected"), EXPRESSIONS.items())
def test_expressions(text, expected):
    assert body(text) == expected


@pytest.mark.parametrize(("text", "expected"), PATTERNS.items())
def test_patterns(text, expected):
    (equation,) = declarations(f"f {text} = 1")
    assert show(equation.parameters) == expected


@pytest.mark.parametrize(("text", "expected"), TYPES.items())
def test_types(text, expected):
    (signature,) = declarations(f"f :: {text}")
    assert show(signature.type) == expected


@pytest.mark.parametrize(("text", "expected"), DECLARATIONS.items())
def test_declarations(text, expected):
    assert shown(text) == [expected]


@pytest.mark.parametrize(
    ("text", "kind"),
    [("0x1F", "integer"), ("0o17", "integer"), ("1e3", "fraction"), ("2.5E-3", "fraction")]
    + [("'\\DEL'", "character"), ("'\\^A'", "character"), ('"a\\\n  \\b"', "string"), ('"\\\\"', "string")],
)
def test_a_literal_is_one_token(text, kind):
    (equation,) = declarations(f"it = {text}")
    constant = equation.right.branches[0].body
    assert (constant.kind, constant.text) == (kind, text)


def test_an_empty_import_list_is_not_a_missing_one():
    assert [one.items for one in declarations("import A ()\nimport A")] == [[], None]


def test_a_span_covers_its_text_and_counts_from_its_declaration():
    text = "f (Just x) = g x + 1  -- done"
    _, equation = declarations(f"other = 1\n\n{text}\n")
    spans = {type(node): text[node.start : node.end] for node in nodes(equation)}
    assert spans[tree.Equation] == "f (Just x) = g x + 1"
    assert spans[tree.ParenthesisedPattern] == "(Just x)"
    assert spans[tree.ConstructorPattern] == "Just x"
    assert spans[tree.Chain] == "g x + 1"
    assert spans[tree.Application] == "g x"
