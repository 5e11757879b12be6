"""The monads of generated programs, and what can be written in each."""

from typing import NamedTuple


class Monad(NamedTuple):
    name: str
    # The sections of forms.txt that apply.
    features: frozenset
    inner: "Monad | None" = None


def _monad(name, features, inner=None):
    return Monad(name, frozenset(["any", *features.split()]), inner)


IO = _monad("IO", "io lifts plus catch")
STM = _monad("STM", "stm plus")
ST = _monad("(ST RealWorld)", "st")
IDENTITY = _monad("Identity", "")
MAYBE = _monad("Maybe", "plus")
APP = _monad("App", "lifts state reader error")
PARSER = _monad("Parser", "parser plus")

# A transformer: what it adds, what it hides, and how its action `#` becomes one of the monad below.
LAYERS = {
    "LazyState.StateT Int": ("state", "", "LazyState.evalStateT # {int}", "LazyState.execStateT # {int}"),
    "StrictState.StateT Int": (
        "state",
        "",
        "StrictState.evalStateT # {int}",
        "StrictState.execStateT # {int}",
    ),
    "ReaderT Int": ("reader", "", "runReaderT # {int}"),
    "LazyWriter.WriterT [Int]": (
        "writer",
        "",
        "fmap (\\(a, w :: [Int]) -> a + length w) (LazyWriter.runWriterT #)",
    ),
    "StrictWriter.WriterT [Int]": ("writer", "", "fmap (\\(a, _ :: [Int]) -> a) (StrictWriter.runWriterT #)"),
    "LazyRWS.RWST Int [Int] Int": (
        "state reader writer",
        "",
        "fmap (\\(a, _ :: [Int]) -> a) (LazyRWS.evalRWST # {int} {int})",
    ),
    "StrictRWS.RWST Int [Int] Int": (
        "state reader writer",
        "",
        "fmap (\\(s, w :: [Int]) -> s + sum w) (StrictRWS.execRWST # {int} {int})",
    ),
    "ExceptT Int": ("error", "plus", "fmap (either (+ {int}) id) (runExceptT #)"),
    "MaybeT": ("plus", "", "fmap (maybe {int} id) (runMaybeT #)"),
    "ContT Int": ("cont", "writer error plus catch", "evalContT #"),
}
_NOT_LIFTED = {"io", "stm", "st", "parser", "logs"}


def over(layer, inner):
    added, hidden, *_ = LAYERS[layer]
    kept = inner.features - _NOT_LIFTED - set(hidden.split())
    return Monad(f"({layer} {inner.name})", kept | {"lift", *added.split()}, inner)


def stack(rng):
    monad = rng.choice([IO, IO, IO, IDENTITY, STM, MAYBE, PARSER])
    for _ in range(rng.choice([1, 1, 2, 2, 3, 4])):
        monad = over(rng.choice(list(LAYERS)), monad)
    return monad


# A context, what it allows, and the monads at which it is tried: first what conditional claims assume.
OVERLOADED = [
    ("Monad m", _monad("m", ""), ["IO", "Identity", "Maybe", "LazyState.StateT Int Identity"]),
    ("MonadIO m", _monad("m", "lifts"), ["IO", "MaybeT IO", "ContT Int IO"]),
    ("Logs m", _monad("m", "logs"), ["IO", "Maybe"]),
    ("(MonadIO m, Catch.MonadMask m)", _monad("m", "lifts catch"), ["IO", "ExceptT Int IO"]),
    ("MonadState Int m", _monad("m", "state"), ["LazyState.StateT Int IO", "LazyState.StateT Int Identity"]),
    ("(MonadError Int m, MonadIO m)", _monad("m", "error lifts"), ["ExceptT Int IO", "App"]),
    (
        "(MonadReader Int m, MonadWriter [Int] m)",
        _monad("m", "reader writer"),
        ["ReaderT Int (LazyWriter.WriterT [Int] IO)", "LazyRWS.RWST Int [Int] Int Identity"],
    ),
]
