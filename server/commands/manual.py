"""What the manual says of each code. The page is installed with the program."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from strictlens.analysis.facts.codes import CODES

_PAGE = Path(__file__).resolve().parents[2] / "docs" / "diagnostics.md"
_CODE_OR_LINK = re.compile(r"(?s)(```.*?```|`[^`]*`)|\[((?:`[^`]*`|[^][`])+)\]\([^()\s]+\)")


class Help(NamedTuple):
    # The first paragraph, on one line.
    description: str
    markdown: str

    @property
    def text(self) -> str:
        return re.sub(r"(?m)^```.*\n?|\*\*(?=\w)|(?<=\w)\*\*", "", self.markdown).strip()


def help_for(code: str) -> Help:
    """Links become their words, since they lead to pages that the reader may not have."""
    section = _CODE_OR_LINK.sub(lambda match: match[1] or match[2], _sections().get(code, CODES[code]))
    return Help(" ".join(Help("", section.partition("\n\n")[0]).text.split()), section)


@cache
def _sections() -> dict[str, str]:
    parts = re.split(r"(?m)^## (.*)\n", _PAGE.read_text(encoding="utf-8"))
    return {title: body.strip() for title, body in zip(parts[1::2], parts[2::2], strict=True)}
