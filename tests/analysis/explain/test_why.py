"""`‸` marks the cursor."""

import pytest

from strictlens.analysis.explain.parameters import parameters_of
from strictlens.analysis.explain.why import why
from strictlens.analysis.facts import Span
from tests.analysis.findings.texts import case, deep, opened, text_at


def explained(marked_text):
    document = opened(marked_text.replace("‸", ""))
    found = why(document, marked_text.index("‸"))
    return found and (found.summary, [(text_at(document, note.span), note.message) for note in found.notes])


@pytest.mark.parametrize(
    ("text", "notes"),
    [
        ("f :: Int -> Int\nf ‸x = 1 + x * 2", [("x", "`x` is evaluated here, by `*`.")]),
        ("f ‸c a b = if c then a else b", [("c", "`c` is evaluated here, by this test.")]),
        ("f ‸m = case m of {Just a -> a; _ -> 0}", [("m", "`m` is evaluated here, by this case.")]),
        ("{-# LANGUAGE BangPatterns #-}\nf !‸x = ()", [("!x", "`x` is evaluated by this bang.")]),
        ("f True = 1\nf ‸b = 2", [("True", "`b` is evaluated by matching this pattern.")]),
        ("f :: Int -> Int\nf ‸x = y where y = negate x", [("x", "`x` is evaluated here, by `negate`.")]),
        (
            'f c ‸x = if c then x else error "no"',
            [
                ("x", "`x` is evaluated here, as the result."),
                ('error "no"', "This branch fails or loops, whatever it is given."),
            ],
        ),
        ("{-# LANGUAGE Strict #-}\nf ‸x = ()", [("x", "`x` is evaluated by the Strict extension.")]),
        ("f (‸a, b) = a", [("a", "`a` is evaluated here, as the result.")]),
        (
            "f :: ‸[a] -> Int\nf = length",
            [("length", "The whole spine of the first argument is evaluated by this function.")],
        ),
    ],
)
@deep
def test_where_it_is_forced(text, notes):
    summary, found = explained(text)
    assert "is always evaluated" in summary
    assert found == notes


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("f c ‸x | c = x | otherwise = 'z'", "'z'", "This branch can return without `x`."),
        ("f ‸x = Just x", "Just x", "`x` is only stored here, in the result."),
        ("import M (g)\nf :: Int -> Int\nf ‸x = 1 + g x", "g", "`g` is unknown: module `M` is not known."),
        ("f g ‸x = g x", "g x", "`g` is a parameter, and may be a function that ignores `x`."),
        ("f ‸x = not (True || x)", "True || x", "`||` is not proved to evaluate `x`."),
        ("import M (X)\nf :: X a -> X a\nf ‸x = do {x; x}", "x; x}", "This block's monad is not known."),
        ("f (a, ‸b) = a", "a", "This branch can return without `b`."),
    ],
)
@deep
def test_what_stands_in_the_way(text, place, message):
    assert explained(text)[1][0] == (place, message)


PATH = "`x` is evaluated only on the path through line"


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("f c ‸x\n | c = x\n | otherwise = 'z'", f"{PATH} 2."),
        ("f c ‸x = not (if c\n then x\n else True)", f"{PATH} 2."),
        ("f 0 ‸x = x\nf 1 x = 'a'\nf _ x = x", "`x` is evaluated only on the paths through lines 1 and 3."),
        ("f c ‸x = if c then x else 'a' : x", f"{PATH} 1; elsewhere it is only stored in the result."),
        ("f ‸x n = go n where\n go 0 = x\n go 1 = 'a'\n go k = go (k - 1 :: Int)", f"{PATH} 2."),
        ("f ‸x = (not x, [x])", "`x` is only stored in the result."),
        ("f c ‸x = c `seq` Just x", "`x` is only stored in the result."),
        ("f ‸x [] = 'z'\nf x (_ : r) = f x r", "`x` is never used."),
        ("f c g ‸x = if c\n then g x\n else 'a'", "`x` is evaluated on some paths at most: line 3 can do"),
        (
            "f ‸x [] = x\nf x (y : r) = f (y : x) r",
            "`x` is evaluated at line 1; elsewhere it is passed on to the next call.",
        ),
        ("f c ‸x = if c\n then error x\n else True", f"{PATH} 2."),
        ("f ‸x = error x", "No call of `f` returns, whatever `x` is."),
        ("import Control.Monad\nf c ‸x = do\n  when c (print (not x))\n  getLine", f"{PATH} 3."),
        ("f ‸x = do { putStrLn []; return (x, 1) }", "`x` is only stored in the result."),
        ("f xs = map (\\‸x -> not x) xs", "`x` is always evaluated."),
        ("f xs = map (\\(‸x, _) -> not x) xs", "`x` is always evaluated."),
        ("f xs = map (\\‸x -> Just x) xs", "`x` is only stored in the result."),
        ("f xs = mapM_ (\\‸x -> print (not x)) xs", "`x` is evaluated when the action is run."),
    ],
)
@deep
def test_the_verdict(text, verdict):
    assert explained(text)[0].startswith(verdict)


@pytest.mark.parametrize(
    "text",
    [
        "f g ‸x = if g x then x else 'a'",
        "f g ‸x = case g x of {Just _ -> x; _ -> 'a'}",
        "f g ‸x = let y = g x in y `seq` Just x",
        "{-# LANGUAGE BangPatterns #-}\nf g ‸x = let !y = g x in 'a'",
        "{-# LANGUAGE ViewPatterns #-}\nf ‸x ((\\g -> g x) -> True) = 'a'\nf _ _ = 'b'",
        "{-# LANGUAGE ViewPatterns #-}\nf g ‸x@(g -> True) = 'a'\nf _ _ = 'b'",
        "{-# LANGUAGE QuasiQuotes #-}\nimport M\nf ‸x = Just [q|x|]",
        "data P = P !Int Int\nf g ‸x = P (g x) x",
        "newtype N = N Int\nf g ‸x = N (g x)",
        "f g ‸x = g (Just x)",
        "f g ‸x = do { g x; putStrLn []; return x }",
        "f g ‸x = do { y <- return x; g y; getLine }",
    ],
)
@deep
def test_it_is_unknown_where_something_else_may_always_evaluate_it(text):
    assert explained(text)[0].startswith("`x`: unknown, because ")


@deep
def test_a_run_has_places_and_a_caution():
    text = "f :: Int -> IO ()\nf n = do\n  putStrLn []\n  print (n + 1)"
    document = opened(text)
    found = why(document, text.index("n ="))
    assert (found.summary, found.bang_reorders) == ("`n` is evaluated when the action is run.", True)
    assert found.notes == (
        (Span(text.index("n + 1"), text.index(" + 1")), "In a run, `n` is evaluated here, by `+`."),
    )


@deep
def test_a_run_in_any_monad_is_conditional():
    summary, notes = explained("f :: Monad m => m () -> Bool -> m ()\nf a ‸b = a >> if b then a else a")
    assert summary == "`b` is evaluated when the action is run, if Monad m is as strict as at IO."
    assert notes == [("b", "In a run, `b` is evaluated here, by this test.")]


@pytest.mark.parametrize("text", ["f ‸x = x", "f (‸x, _) = x"])
@deep
def test_the_summary_quotes_a_name_as_the_notes_do(text):
    assert explained(text)[0] == "`x` is always evaluated."


@deep
def test_a_conditional_claim_names_the_class_method():
    _, notes = explained("go :: Num a => a -> [a] -> a\ngo ‸acc [] = acc\ngo acc (x : xs) = go (acc + x) xs")
    assert notes[0] == ("acc + x", "`+` is a class method, and at some types it may not evaluate `acc`.")
    assert ("acc", "At such types, `acc` is evaluated here, by `+`.") in notes


@pytest.mark.parametrize(
    ("call", "summary"),
    [
        ("length ‸xs", "`length` always evaluates this argument, with its whole spine."),
        (
            "foldl (+) 0 ‸xs",
            "`foldl` always evaluates this argument, with its whole spine and every element.",
        ),
        ("length (take 2 ‸xs)", "`take` is not proved to evaluate this argument."),
        ("length (‸take 2 xs)", "`length` always evaluates this argument, with its whole spine."),
        ("sum . map negate $ ‸xs", "`map` always evaluates this argument."),
        ("fst (‸1, xs)", "`fst` always evaluates this argument, with its first field."),
        ("const 1 ‸xs", "`const` is not proved to evaluate this argument."),
        ("sum (map (max ‸1) xs)", "`max`, once it has all its arguments, always evaluates this argument."),
        ("mystery ‸xs", "Nothing is known of what `mystery` evaluates."),
    ],
)
@deep
def test_what_a_callee_evaluates(call, summary):
    assert explained(f"import M (mystery)\nf :: [Int] -> Int\nf xs = {call}")[0] == summary


@deep
def test_a_call_leads_to_the_parameter():
    summary, notes = explained("g :: Num a => a -> a\ng n = n + 1\nf :: Num b => b -> b\nf x = g ‸x")
    assert summary == "If Num b is as strict as at Int or Double, `g` evaluates this argument."
    assert [place for place, _ in notes] == ["n"]


@pytest.mark.parametrize(
    "text",
    [
        "‸f x = x",
        "f x = ‸x",
        "f = sum . ‸map id",
        "f xs = map (\\x -> ‸x) xs",
        "f = id $ do {getLine; ‸getLine}",
    ],
)
@deep
def test_elsewhere_there_is_nothing_to_explain(text):
    assert explained(text) is None


@pytest.mark.parametrize("name", ["Leaks", "LookAlikes", "Layout"])
@deep
def test_every_argument_has_a_reason_with_a_place(name):
    document = opened(case(name))
    for function in (one for each in document.definitions() for one in document.functions(each)):
        found = parameters_of(document, function, ())
        assert len(found) == len(function.arguments)
        assert function.diverges or all(one.notes or "never used" in one.summary for one in found), (
            function.name
        )
