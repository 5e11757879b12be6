"""The language extensions under which an error of ours is certainly an error of the program."""

from strictlens.analysis.modules.module import Module

# Each is either implemented, or changes only what we already treat as unknown or never check.
_ACCOUNTED_FOR = frozenset(
    """
    Haskell98 Haskell2010 GHC2021 GHC2024 Safe Trustworthy Unsafe ImplicitPrelude MonomorphismRestriction
    BangPatterns LambdaCase TupleSections MultiWayIf RecordWildCards NamedFieldPuns ScopedTypeVariables
    TypeApplications OverloadedStrings NumericUnderscores ImportQualifiedPost Strict StrictData
    ViewPatterns PatternGuards BinaryLiterals EmptyCase EmptyDataDecls UnicodeSyntax BlockArguments
    PostfixOperators InstanceSigs FlexibleInstances FlexibleContexts TypeSynonymInstances ExplicitForAll
    KindSignatures DeriveFunctor DeriveFoldable DeriveTraversable DeriveGeneric DeriveDataTypeable
    DeriveAnyClass DerivingStrategies StandaloneDeriving GeneralizedNewtypeDeriving
    GeneralisedNewtypeDeriving HexFloatLiterals
    """.split()  # noqa: SIM905 - a list literal would take fifty lines
)


def is_fully_understood(module: Module) -> bool:
    """A splice or a macro can make anything valid."""
    return not module.entries("anything") and all(
        name in _ACCOUNTED_FOR or name.removeprefix("No") in _ACCOUNTED_FOR for name in module.extensions()
    )
