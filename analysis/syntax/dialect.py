"""The language extensions in force, and what they do to the lexical syntax."""

import re
from collections.abc import Iterable
from functools import lru_cache

from strictlens.grammars.tables import SOFT_SYMBOLS, SOFT_WORDS

# Not an extension of GHC's: it stands for the flag -F, a preprocessor of the user's own.
_PREPROCESSOR = "-F"

_GLASGOW_EXTENSIONS = """ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor
    DeriveGeneric DeriveTraversable EmptyDataDecls ExistentialQuantification ExplicitNamespaces
    FlexibleContexts FlexibleInstances ForeignFunctionInterface FunctionalDependencies
    GeneralizedNewtypeDeriving ImplicitParams InterruptibleFFI KindSignatures LiberalTypeSynonyms
    MagicHash MultiParamTypeClasses ParallelListComp PatternGuards PostfixOperators RankNTypes
    RecursiveDo ScopedTypeVariables StandaloneDeriving TypeOperators TypeSynonymInstances
    UnboxedTuples UnicodeSyntax UnliftedFFITypes"""
_GHC2021 = (
    *("BangPatterns", "EmptyCase", "GeneralizedNewtypeDeriving", "HexFloatLiterals"),
    *("PostfixOperators", "ScopedTypeVariables"),
)
_IMPLIED = {
    "Strict": ("StrictData",),
    "TemplateHaskell": ("TemplateHaskellQuotes",),
    "RebindableSyntax": ("NoImplicitPrelude",),
    "GHC2021": _GHC2021,
    "GHC2024": (*_GHC2021, "LambdaCase"),
    "GeneralisedNewtypeDeriving": ("GeneralizedNewtypeDeriving",),
    "-fglasgow-exts": tuple(_GLASGOW_EXTENSIONS.split()),
    "DoRec": ("RecursiveDo",),
}
# With one of these, a declaration that fails to parse may yet be valid.
_PARTLY_READ = f"""AlternativeLayoutRule Arrows CPP ExplicitLevelImports LinearTypes Modifiers
    NamedDefaults OrPatterns OverloadedRecordUpdate QualifiedStrings RelaxedLayout
    RequiredTypeArguments TypeAbstractions UnboxedSums {_PREPROCESSOR}"""
# These excuse only a declaration that has a quotation or a splice.
_QUOTING = ("TemplateHaskell", "TemplateHaskellQuotes", "QuasiQuotes")

_KEYWORDS = """case class data default deriving do else if import in infix infixl infixr instance let
    module newtype of then type where _"""
_RESERVED_SYMBOLS = ".. :: = \\ | <- -> =>"
_EXTRA_KINDS = {
    "Arrows": {"proc": "proc", "rec": "rec"},
    "RecursiveDo": {"mdo": "mdo", "rec": "rec"},
    "PatternSynonyms": {"pattern": "pattern"},
    "UnicodeSyntax": {"∷": "::", "⇒": "=>", "→": "->", "←": "<-", "∀": "forall", "★": "*"},
    "StaticPointers": {"static": "static"},
    "LinearTypes": {"⊸": "->"},
    "NoStarIsType": {"*": "VARSYM"},
}

_PRAGMA = re.compile(r"\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\s(.*)#-\}", re.IGNORECASE | re.DOTALL)
_COMMENT_IN_PRAGMA = r"(?ms)--.*?$|\{-.*?-\}|^#.*?$"


def pragma_extensions(comment: str) -> list[str]:
    """The extensions that a comment at the top of a file turns on or off."""
    pragma = _PRAGMA.match(comment)
    if pragma is None:
        return []
    body = pragma[2]
    if pragma[1].upper() == "LANGUAGE":
        if "-" in body or "#" in body:
            body = re.sub(_COMMENT_IN_PRAGMA, " ", body)
        return body.replace(",", " ").split()
    flags = {"-cpp": ["CPP"], "-fglasgow-exts": _GLASGOW_EXTENSIONS.split(), "-F": [_PREPROCESSOR]}
    return [
        name for flag in body.split() for name in ([flag[2:]] if flag[:2] == "-X" else flags.get(flag, []))
    ]


def resolve_extensions(names: Iterable[str]) -> frozenset[str]:
    """The later of `X` and `NoX` wins."""
    enabled: set[str] = set()
    for written in names:
        for name in (written, *_IMPLIED.get(written, ())):
            negative = name.startswith("No") and name[2:3].isupper()
            enabled.discard(name[2:] if negative else f"No{name}")
            enabled.add(name)
    return frozenset(enabled)


class Dialect:
    """`kinds` gives the kind of token of each reserved or special spelling."""

    def __init__(self, extensions: frozenset[str]) -> None:
        self.extensions = extensions
        spellings = [*_KEYWORDS.split(), *_RESERVED_SYMBOLS.split(), *SOFT_WORDS, *SOFT_SYMBOLS]
        self.kinds = {spelling: spelling for spelling in spellings}
        for extension in extensions.intersection(_EXTRA_KINDS):
            self.kinds.update(_EXTRA_KINDS[extension])
        self.partly_read = sorted(extensions.intersection(_PARTLY_READ.split()))
        self.quoting = [name for name in _QUOTING if name in extensions]
        self.has_splices = not extensions.isdisjoint(("TemplateHaskell", "QuasiQuotes", "CPP", _PREPROCESSOR))


@lru_cache(maxsize=32)
def dialect_of(extensions: frozenset[str]) -> Dialect:
    return Dialect(extensions)
