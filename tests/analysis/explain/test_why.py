"""`‸` marks the cursor."""

import pytest

from strictlens.analysis.explain.parameters import parameters_of
from strictlens.analysis.explain.why import why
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
        (
            "{-# LANGUAGE LambdaCase, EmptyCase #-}\nf :: ‸a -> b\nf = \\case {}",
            [("\\case {}", "The first argument is evaluated by this case.")],
        ),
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
        ("f ‸acc [] = 'z'\nf acc (_ : xs) = f acc xs", "'z'", "This branch can return without `acc`."),
        (
            "f ‸x = Just x",
            "Just x",
            "`x` is only stored here: a constructor does not evaluate its lazy fields.",
        ),
        ("import M (g)\nf :: Int -> Int\nf ‸x = 1 + g x", "g", "`g` is unknown: module `M` is not known."),
        ("f g ‸x = g x", "g x", "`g` is a parameter, and may be a function that ignores `x`."),
        ("f ‸x = not (True || x)", "True || x", "`||` is not proved to evaluate `x`."),
        ("f (a, ‸b) = a", "a", "This branch can return without `b`."),
    ],
)
@deep
def test_what_stands_in_the_way(text, place, message):
    summary, found = explained(text)
    assert "is not proved to be evaluated" in summary
    assert found == [(place, message)]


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
        assert all(one.notes for one in found), function.name
