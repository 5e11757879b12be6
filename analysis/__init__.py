"""Text in, facts out. `analyse` is public; every module below this one is private."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

__all__ = ["analyse"]


def analyse(
    text: str,
    *,
    literate: bool = False,
    extensions: Iterable[str] = (),
    solver: Literal["demand", "frontiers", "kleene", "pending"] = "demand",
    budget: int | None = None,
) -> dict[str, Any]:
    """The report on one Haskell module: what `strictlens check --format json -` gives for the file.

    `extensions` are on as if by a package's `default-extensions`. `budget` is in steps, as `--budget`.
    A mistake in the text is a diagnostic in the report; only a bad argument raises an exception.
    """
    from strictlens.analysis.api import analyse_alone

    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    if isinstance(extensions, str):
        raise TypeError("extensions must be a list of names, not one str")
    return analyse_alone(text.removeprefix("\ufeff"), literate, tuple(extensions), solver, budget)
