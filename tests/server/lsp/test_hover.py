from xml.etree import ElementTree

import pytest

from strictlens.server.lsp.markup import Markup
from tests.server.lsp.editor import HINTS

TEXT = """\
pick :: Int -> Int -> Int
pick flag value = if flag > 0 then value else 0

twice :: Num a => a -> a
twice n = n + n

caller :: Int -> Int
caller k = pick (negate k) (twice k)

(<*|*>) :: Bool -> Bool -> Bool
_left_ <*|*> q = _left_ && q
"""


@pytest.fixture
def buffer(editor, uri):
    return editor.open(uri, TEXT)


@pytest.mark.parametrize("place", ["pick ::", "pick flag", "pick (n"])
def test_a_function_is_explained_wherever_it_is_named(buffer, place):
    hover = buffer.hover(place)
    assert hover["range"]["start"] == buffer.at(place)["position"]
    assert buffer.covered(hover["range"]) == "pick"
    assert hover["contents"]["kind"] == "markdown"
    assert hover["contents"]["value"].startswith("```haskell\npick :: Int -> Int -> Int\n```\n")
    assert "flag is always evaluated." in hover["contents"]["value"].replace("`", "")


def test_a_use_is_explained_at_its_own_type(buffer):
    assert "twice :: Num a => a -> a" in buffer.hover("twice n")["contents"]["value"]
    assert "twice :: Int -> Int" in buffer.hover("twice k")["contents"]["value"]


@pytest.mark.parametrize(("parameter", "cause"), [("flag value", "flag > 0"), ("value =", "0\n\n")])
def test_a_parameter_links_to_why(buffer, parameter, cause):
    hover = buffer.hover(parameter)
    assert buffer.covered(hover["range"]) == parameter.split()[0]
    column = buffer.at(cause)["position"]["character"] + 1
    assert f"- [line 2]({buffer.uri}#L2,{column}): " in hover["contents"]["value"].partition("**Why?**")[2]


def test_an_argument_says_what_the_callee_evaluates(buffer):
    assert "`pick` always evaluates" in buffer.hover("negate k")["contents"]["value"]
    explanation, _, argument = buffer.hover("twice k")["contents"]["value"].partition("**As an argument**")
    assert "not proved" not in explanation
    assert "twice k" in argument
    assert "`pick` is not proved" in argument


WIDE = """\
class Sized a where
  size :: a -> Int
  size _ = 1
instance Sized Bool where
  size b = if b then 1 else 0

append :: [a] -> [a] -> [a]
append [] ys = ys
append (x : xs) ys = x : append xs ys

report :: (Show value, Eq value) => Maybe (Either String Int) -> Maybe [Int] -> value -> String -> IO ()
report first second shown text = print shown >> putStrLn text >> print (first, second)
"""


@pytest.mark.parametrize("formats", [["markdown"], ["plaintext"]])
def test_a_hover_has_verdicts_in_80_columns_and_no_statistics(fresh, uri, formats):
    fresh.initialize({"textDocument": {"hover": {"contentFormat": formats}}}, clientInfo={"name": "Neovim"})
    buffer = fresh.open(uri, WIDE)
    places = ("append ::", "report ::", "shown text", "text =", "size ::")
    append, report, shown, *_ = hovers = [buffer.hover(place)["contents"]["value"] for place in places]
    assert max(len(line) for hover in hovers for line in hover.split("\n")) <= 80
    assert (
        "\n- The first list is always evaluated.\n- `ys` is evaluated only on the path through line 8"
        in append
    )
    assert "Evaluating the spine of the result needs" in append
    assert "iteration" not in append
    assert "iteration" in fresh.request("strictlens/explain", buffer.at("append ::"))["text"]
    assert "\n  -> " in report
    for hover in (report, shown):
        assert "could move an error ahead of an effect" in " ".join(hover.split())


def test_a_method_in_its_class_lists_what_each_instance_does(editor, uri):
    assert editor.open(uri, WIDE).hover("size ::")["contents"]["value"].split("\n\n") == [
        "```haskell\nsize :: a -> Int\n```",
        "A method of `Sized`, so each instance decides what is evaluated.",
        "- The default: no argument is proved to be evaluated.\n- `Sized Bool`: `b` is always evaluated.",
    ]


@pytest.mark.parametrize("place", ["Int -> Int -> Int", "\ntwice ::"])
def test_elsewhere_there_is_nothing(buffer, place):
    assert buffer.hover(place) is None
    assert buffer.editor.request("strictlens/explain", buffer.at(place)) is None


def test_a_client_without_markdown_gets_plain_text(fresh, uri):
    fresh.initialize(HINTS)
    buffer = fresh.open(uri, TEXT)
    contents = buffer.hover("<*|*> q")["contents"]
    assert contents["kind"] == "plaintext"
    assert contents["value"].startswith("(<*|*>) :: Bool -> Bool -> Bool\n")
    assert "\\" not in contents["value"]
    assert "\nWhy?\n\n- line 2: " in buffer.hover("flag value")["contents"]["value"]


def test_explain_gives_text_and_a_picture(buffer):
    explanation = buffer.editor.request("strictlens/explain", buffer.at("<*|*> q"))
    assert explanation["name"] == "<*|*>"
    assert explanation["text"].startswith("(<*|*>) :: Bool -> Bool -> Bool\n")
    assert "<*|*>" in "".join(ElementTree.fromstring(explanation["svg"]).itertext())


@pytest.mark.parametrize(
    ("prose", "markdown"),
    [
        ("_left_ and snake_case", r"\_left\_ and snake_case"),
        ("[a](b) <img> *c* &amp; ~d~ $e$", r"\[a\](b) \<img> \*c\* \&amp; \~d\~ \$e\$"),
        ("`xs!!*[0]` is code, ` is not", r"`xs!!*[0]` is code, \` is not"),
        ("# one\n\n> two", r"\# one > two"),
        ("1. http://a www.b", r"1\. http\://a www\.b"),
    ],
)
def test_source_text_in_prose_stays_text(prose, markdown):
    markup = Markup(markdown=True)
    markup.paragraph([prose])
    assert markup.content().value == markdown


def test_code_cannot_close_its_fence_nor_a_path_its_link():
    markup = Markup(markdown=True)
    markup.code("a\n```\nb", "text")
    markup.places("file:///a (b)/%C3%A9.hs", [(0, 4, "here")])
    assert markup.content().value == (
        "````text\na\n```\nb\n````\n\n- [line 1](file:///a%20%28b%29/%C3%A9.hs#L1,5): here"
    )


def test_a_function_of_a_dependency_names_its_release(editor, tmp_path, tree):
    tree(
        {
            "strictlens.toml": 'build.sources = ["vendor"]',
            "vendor/v/v.cabal": "name: v\nversion: 1.2\nlibrary\n exposed-modules: V",
            "vendor/v/V.hs": "module V where\nfirst a b = a\n",
        }
    )
    buffer = editor.open((tmp_path / "A.hs").as_uri(), "import V\nown x = first x x\n")
    assert "By the source of `v-1.2`." in str(buffer.hover("first"))
    assert "By the source" not in str(buffer.hover("own"))
