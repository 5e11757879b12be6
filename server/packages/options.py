"""What options for GHC and for the preprocessor mean to the text that they are given."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from strictlens.analysis.facts.sources import Macro
from strictlens.server.packages.components import Entry, by_value
from strictlens.server.packages.conditions import Builds, Condition, Is, all_of, negated

# `-F` and `-fglasgow-exts` are no extensions, but the analysis takes them as such.
_EXTENSIONS = {"-cpp": "CPP", "-F": "-F", "-fglasgow-exts": "-fglasgow-exts"}
_OLD_FLAGS = {
    "-fno-implicit-prelude": "NoImplicitPrelude",
    "-fimplicit-prelude": "ImplicitPrelude",
    "-fth": "TemplateHaskell",
    "-farrows": "Arrows",
    "-fbang-patterns": "BangPatterns",
    "-fscoped-type-variables": "ScopedTypeVariables",
    "-fextended-default-rules": "ExtendedDefaultRules",
    "-fno-monomorphism-restriction": "NoMonomorphismRestriction",
    "-fimplicit-params": "ImplicitParams",
}
# With one of these the compiler accepts what we would not.
_LENIENT = ("-fplugin", "-fdefer-type", "-fdefer-out-of-scope")
# With one of these the text that the compiler sees may be any.
_REWRITING = ("-pgmP", "-pgmL", "-include", "-imacros", "@")
_LANGUAGE = "the language"
# Past this many of one extension or macro, any of them may be the last.
_MAX_MENTIONS = 40


class Options(NamedTuple):
    extensions: list[Entry]
    # As after `-D`; or the name after a `-`, for `-U`.
    macros: list[Entry]
    include_folders: list[Entry]
    doubt: str | None


def interpret(builds: Builds, options: Iterable[Entry]) -> Options:
    found = Options([], [], [], None)
    for option, condition in _joined(entry for entry in options if builds.some(entry.condition)):
        kind, rest = option[:2], option[2:]
        if name := rest if kind == "-X" else _EXTENSIONS.get(option) or _OLD_FLAGS.get(option):
            found.extensions.append(Entry(name, condition))
        elif kind in ("-D", "-U"):
            found.macros.append(Entry(rest if kind == "-D" else f"-{rest}", condition))
        elif kind == "-I":
            found.include_folders.append(Entry(rest, condition))
        elif option.startswith(_REWRITING) and not _is_usual(option):
            found.extensions.append(Entry("-F", condition))
        elif option.startswith(_LENIENT):
            found = found._replace(doubt=f"the package is compiled with {option:.60}")
    return found


def settle_extensions(builds: Builds, entries: list[Entry]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """Those that every build has, in order, and those that only some have. The last word on each counts."""
    possible = [entry for entry in entries if builds.some(entry.condition)]
    places = {word: place for place, (word, _) in enumerate(possible)}
    mentioned = by_value(possible)
    firm: list[tuple[int, str]] = []
    unsettled = []
    for subject, outcomes in _outcomes(possible, _extension_of).items():
        last = [word for word, condition in outcomes.items() if builds.some(condition)]
        # One that is overruled still counts: `NoStrict` leaves on the `StrictData` that `Strict` implied.
        given = [word for word in outcomes if builds.all(mentioned[word])]
        given.sort(key=lambda word: (word in last, places[word]))
        if subject == _LANGUAGE:
            # GHC applies the last language alone, and before every extension.
            given = given[-1:] if given[-1:] == last else []
            firm += [(-1, word) for word in given]
        else:
            firm += zip(sorted(map(places.__getitem__, given)), given, strict=True)
        unsettled += [word for word in last if word not in given[-1:]]
    return tuple(word for _, word in sorted(firm)), tuple(unsettled)


def settle_macros(builds: Builds, entries: list[Entry]) -> tuple[Macro, ...]:
    return tuple(
        _macro(word, builds.all(condition))
        for outcomes in _outcomes(entries, _macro_name).values()
        for word, condition in outcomes.items()
        if builds.some(condition)
    )


def _outcomes(entries: list[Entry], subject: Callable[[str], str]) -> dict[str, dict[str, Condition]]:
    """For each subject, each word about it with the condition under which that word is the last."""
    mentions: dict[str, list[Entry]] = {}
    for entry in entries:
        mentions.setdefault(subject(entry.value), []).append(entry)
    return {name: _last_words(name, about) for name, about in mentions.items()}


def _last_words(subject: str, entries: list[Entry]) -> dict[str, Condition]:
    words = by_value(entries)
    if len(words) == 1:
        return words
    if len(entries) > _MAX_MENTIONS:
        return {word: Is(subject, word) for word in words}
    return by_value(
        Entry(word, all_of([condition, *(negated(c) for other, c in entries[index:] if other != word)]))
        for index, (word, condition) in enumerate(entries)
    )


def _extension_of(word: str) -> str:
    if word.startswith(("Haskell", "GHC20")):
        return _LANGUAGE
    return word[2:] if word.startswith("No") and word[2:3].isupper() else word


def _macro_name(word: str) -> str:
    return word.removeprefix("-").partition("=")[0].partition("(")[0]


def _macro(word: str, certain: bool) -> Macro:
    if word.startswith("-"):
        return Macro(word[1:], None, certain)
    head, equals, body = word.partition("=")
    return Macro(head, body if equals else "1", certain)


def _is_usual(option: str) -> bool:
    """Other C preprocessors expand as GHC's does, and we know what Cabal's own header defines."""
    return option.endswith("cabal_macros.h") or (option.startswith("-pgmP") and "cpp" in option)


def _joined(options: Iterable[Entry]) -> Iterator[Entry]:
    """Each with its argument, and the preprocessor's own without the `-optP` that passes them on."""
    waiting = ""
    for written, condition in options:
        option = written.removeprefix("-optP").removeprefix("=")
        if option and not waiting and option in ("-D", "-U", "-I", *_REWRITING):
            waiting = option
        elif option:
            yield Entry(waiting + option, condition)
            waiting = ""
