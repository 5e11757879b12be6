"""Each text must be read as the one below it, which spells out its braces and semicolons."""

import pytest

from tests.analysis.syntax.trees import shown

CASES = {
    "a line at a block's column starts an item, and one further in continues it": (
        "f = do\n  a\n    b\n  c",
        "f = do {a b; c}",
    ),
    "one line may close several blocks": (
        "f = do\n  case a of\n    b -> do\n      c\n  d",
        "f = do {case a of {b -> do {c}}; d}",
    ),
    "`in` closes a block": ("f = let a = 1; b = 2 in a", "f = let {a = 1; b = 2} in a"),
    "`in` may stand at the block's column": ("f = let a = 1\n        in a", "f = let {a = 1} in a"),
    "a bracket or a comma closes a block": (
        "f = (case a of b -> c, [do d])",
        "f = (case a of {b -> c}, [do {d}])",
    ),
    "a comma closes the `let` of a comprehension": (
        "f = [a | let a = 1, b]",
        "f = [a | let {a = 1}, b]",
    ),
    "`then` and `else` close blocks": (
        "f = if do a then do b else do c",
        "f = if do {a} then do {b} else do {c}",
    ),
    "`then` and `else` may line up with their `if` in a `do`": (
        "f = do\n  if a\n  then b\n  else c\n  d",
        "f = do {if a then b else c; d}",
    ),
    "an operator at the column of a `do` takes the whole block": (
        "f = do\n  a\n  b\n  <|> c",
        "f = do {a; b} <|> c",
    ),
    "`where` at the column of the alternatives belongs to the equation": (
        "f = case a of\n  b -> c\n  where c = 1",
        "f = case a of {b -> c} where {c = 1}",
    ),
    "`where` further in belongs to the alternative": (
        "f = case a of\n  b -> c\n    where c = 1",
        "f = case a of {b -> c where {c = 1}}",
    ),
    "a guard further out belongs to the equation": (
        "f x\n  | a = case x of\n      b | c -> d\n  | e = g",
        "f x | a = case x of {b | c -> d} | e = g",
    ),
    "a block that is not indented is empty": (
        "f = g where\n  g = 1 where\n  h = 2",
        "f = g where {g = 1 where {}; h = 2}",
    ),
    "a `do` may line up with the `do` around it": (
        "f = do\n  a $ do\n  b\n  c",
        "f = do {a $ do {b; c}}",
    ),
    "the last `do` of a file may stand at the margin": ("main = do\na\nb", "main = do {a; b}"),
    "braces switch the layout off": ("f = C {\na = 1,\nb = 2\n}\ng = 1", "f = C {a = 1, b = 2}; g = 1"),
    "the guards of a multi-way `if` go by their column": (
        "f = if | a -> if | b -> 1\n                 | c -> 2\n       | d -> 3",
        "f = if {| a -> if {| b -> 1 | c -> 2} | d -> 3}",
    ),
    "a tab reaches the next multiple of eight": ("f = do\n\ta\n        b\n  \tc", "f = do {a; b; c}"),
    "comments take up room, and their lines do not count": (
        "f = do\n      a\n-- b\n{-c-} d",
        "f = do {a; d}",
    ),
    "a pragma before a semicolon has a column": (
        "f = a where a = 1\n{-# INLINE g #-}; g = 2",
        "f = a where {a = 1}\ng = 2",
    ),
    "the whole module may be indented": (
        "module M where\n  f = 1\n   + 2\n  g = 3",
        "module M where\nf = 1 + 2\ng = 3",
    ),
    "the whole module may be in braces": (
        "module M where {\nf =\n1; g = 2\n}",
        "module M where\nf = 1\ng = 2",
    ),
}


@pytest.mark.parametrize(("laid_out", "explicit"), CASES.values(), ids=CASES)
def test_layout(laid_out, explicit):
    assert shown(laid_out) == shown(explicit)
