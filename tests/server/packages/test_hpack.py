import pytest

from strictlens.analysis.facts.sources import Bounds

SHOP = """\
name: shop
version: 1.10
_shared: &shared
  source-dirs: app
language: GHC2021
default-extensions: [LambdaCase]
dependencies: [base >= 4.7 && < 5]
library:
  source-dirs: [src, more src]
  default-extensions: Strict
  other-modules: Hidden
executables:
  shop:
    <<: *shared
    main: Shop.Run.start
    other-modules: []
    language: Haskell2010
    ghc-options: -Wall -XMultiWayIf
    dependencies: {shop: null, base: {version: ">= 4.16"}, text: 2.0}
    when:
    - condition: flag(fast)
      then: {default-extensions: [Strict, CPP]}
      else: {default-extensions: [CPP]}
    - condition: false
      default-extensions: Arrows
"""


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("more src/Cart.hs", "GHC2021 LambdaCase Strict"),
        ("app/Shop/Run.hs", "Haskell2010 LambdaCase CPP MultiWayIf Strict?"),
        ("scripts/Loose.hs", ""),
    ],
)
def test_sections(folder, path, expected):
    folder.write({"package.yaml": SHOP})
    assert folder.extensions(path) == expected


def test_dependencies_and_inferred_modules(folder):
    folder.write({"package.yaml": SHOP})
    folder.modules("src/Cart.hs", "src/Hidden.hs")
    assert [folder.found("app/Shop/Run.hs", one) for one in ("Cart", "Hidden")] == ["src/Cart.hs", "model"]
    assert set(folder.source("app/Shop/Run.hs").build.bounds) >= {
        Bounds("base", (4, 16)),
        Bounds("shop", (1, 10), (1, 10, 0)),
        Bounds("text", (2, 0), (2, 0, 0)),
    }


def test_mixins(folder):
    dependency = "{name: base, mixin: ['hiding (Prelude)', (Prelude as Old)]}"
    folder.write({"package.yaml": f"library: {{source-dirs: ., dependencies: [{dependency}]}}"})
    assert folder.found("A.hs", "Old") == "model:Prelude:Old"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("defaults: {local: etc/outer.yaml}\nlibrary: {source-dirs: .}", "Strict CPP"),
        ("library: {source-dirs: ., defaults: [{local: etc/inner.yaml}], ghc-options: -cpp}", "Strict CPP"),
        ("defaults: me/template@1\nlibrary: {source-dirs: .}", "Arrows"),
        ("_: !include etc/anchors.yaml\nlibrary: {<<: *eager, source-dirs: .}", "Strict"),
        ("<<: !include etc/inner.yaml\nlibrary: {source-dirs: .}", "Strict"),
        ("_: [&a x, &a CPP]\nlibrary: {source-dirs: ., default-extensions: *a}", "CPP"),
        ("default-extensions: Strict\nlibrary: {source-dirs: ., verbatim: {default-extensions: CPP}}", "CPP"),
        ("default-extensions: Strict\nlibrary: {source-dirs: ., verbatim: {default-extensions: null}}", ""),
        (
            "default-extensions: CPP\nlibrary: {source-dirs: ., verbatim: 'ghc-options: -XStrict'}",
            "CPP Strict",
        ),
        ("library: {source-dirs: ., when: {condition: os(linux), verbatim: {extensions: CPP}}}", "CPP?"),
        ('verbatim: "common c\\n extensions: CPP"\nlibrary: {source-dirs: ., verbatim: {import: c}}', "CPP"),
        ("library: {default-extensions: Strict}", "Strict?"),
    ],
)
def test_defaults_includes_and_verbatim(folder, text, expected):
    folder.write(
        {
            "package.yaml": text,
            "etc/outer.yaml": "defaults: {local: inner.yaml}\ndefault-extensions: CPP",
            "etc/inner.yaml": "default-extensions: Strict",
            "etc/anchors.yaml": "- &eager !include inner.yaml",
            "home/.hpack/defaults/me/template/1/.hpack/defaults.yaml": "default-extensions: Arrows",
        }
    )
    assert (folder.extensions("A.hs"), folder.source("A.hs").build.doubt) == (expected, None)


def doubled(first, step):
    return f"_0: &a0 {first}\n" + "".join(f"_{n + 1}: &a{n + 1} {step(f'*a{n}')}\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("library: [", "line "),
        ("- library", "not a table"),
        ("library: {default-extensions: [{a: b}]}", "a list of words"),
        ("library: !include absent.yaml", "absent.yaml is missing"),
        ("library: !include package.yaml", "includes more than"),
        ("defaults: {local: package.yaml}", "too many conditions and defaults"),
        ("defaults: me/unfetched@1\nlibrary: {}", "has not fetched"),
        (
            doubled("{condition: true}", lambda a: f"{{condition: true, when: [{a}, {a}]}}")
            + "library: *a60",
            "many",
        ),
    ],
    ids=range(8),
)
def test_what_cannot_be_read_in_full_is_doubted(folder, text, cause):
    folder.write({"package.yaml": text})
    assert cause in folder.source("A.hs").build.doubt
    assert "RebindableSyntax?" in folder.extensions("A.hs")


def test_merges_that_double_stay_small(folder):
    merges = doubled("{default-extensions: CPP, source-dirs: .}", lambda a: f"{{<<: [{a}, {a}]}}")
    folder.write({"package.yaml": merges + "library: *a60"})
    assert folder.extensions("A.hs") == "CPP"


def test_a_build_may_follow_either_description(folder):
    folder.write({"p.cabal": "name: p\nlibrary\n exposed-modules: A\n default-extensions: CPP Strict"})
    folder.write({"package.yaml": "name: p\nlibrary: {source-dirs: ., default-extensions: CPP}"})
    assert folder.extensions("A.hs") == "CPP Strict?"
    folder.write({"package.yaml": "name: p\ndefaults: me/unfetched@1\nlibrary: {source-dirs: .}"})
    assert (folder.extensions("A.hs"), folder.source("A.hs").build.doubt) == ("CPP Strict", None)
