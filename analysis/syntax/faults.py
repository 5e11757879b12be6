"""What can go wrong with a piece of text."""

from typing import NamedTuple

MAX_CHARACTERS = 10_000_000
MAX_NESTING = 1_000


class Problem(NamedTuple):
    """Unless it is `certain`, the text may be valid Haskell, and the message names what is left out."""

    start: int
    end: int
    message: str
    certain: bool


class SyntaxFault(Exception):
    def __init__(self, start: int, end: int, message: str, certain: bool = True) -> None:
        super().__init__(message)
        self.problem = Problem(start, end, message, certain)


def too_deep(start: int, end: int) -> SyntaxFault:
    return SyntaxFault(start, end, f"code nested beyond the limit of {MAX_NESTING:,} levels", certain=False)
