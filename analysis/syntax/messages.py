"""Words for a token that does not fit."""

from strictlens.analysis.syntax.builders.site import Site
from strictlens.analysis.syntax.faults import SyntaxFault
from strictlens.analysis.syntax.machine import Machine
from strictlens.analysis.syntax.tokens import CLOSING_BRACKETS, INVALID, LINE, OPENING_BRACKETS, Token
from strictlens.grammars.tables import END

_LONGEST_QUOTE = 30
# Tokens that would finish, or carry on, something that has been begun.
_AWAITED = (*CLOSING_BRACKETS, "then", "else", "of", "in", "=", "->")
_LAST_RESORTS = ("::", "where", "instance", "(", ".", "`")


def unexpected(site: Site, machine: Machine, token: Token, brackets: list[Token]) -> SyntaxFault:
    kind, start, end, value = token
    if kind == INVALID:
        return SyntaxFault(start, end, value)
    expected = _expected(machine)
    advice = f"; expected {_either(expected)}" if expected else ""
    if kind not in (END, LINE):
        if machine.would_take(END) and any(other[0] == LINE and other[1] <= start for other in site.tokens):
            advice += ", or a different indentation"
        return SyntaxFault(start, end, f"unexpected {_quoted(site.text[start:end])}{advice}")
    if brackets:
        opener, start, end, _ = brackets[-1]
        closer = CLOSING_BRACKETS[OPENING_BRACKETS.index(opener)]
        if kind == END or machine.would_take(closer):
            return SyntaxFault(start, end, f"this `{opener}` has no closing `{closer}`")
    if kind == LINE:
        _, start, end, _ = next(found for found in site.tokens if found[1] >= start and found[0] != LINE)
        found = _quoted(site.text[start:end])
        return SyntaxFault(start, end, f"{found} is not indented enough to continue the line above{advice}")
    _, start, end, _ = site.tokens[-1]
    return SyntaxFault(start, end, f"the declaration stops after {_quoted(site.text[start:end])}{advice}")


def _expected(machine: Machine) -> list[str]:
    takes = machine.would_take
    if takes(END):
        return ["`=`"] if takes("=") and takes("let") else ["the end of the declaration"]
    awaited = [_quoted(kind) for kind in _AWAITED if takes(kind)]
    if takes("let") and not takes("{"):
        return ["an expression" if takes("-") else "a pattern", *awaited]
    if takes("{") and takes("VARID"):
        if takes("VARSYM") or takes("let"):
            # After an operand much may follow; a view pattern's arrow is the least likely.
            return [word for word in awaited if word != "`->`"] or awaited
        return ["a type", *awaited]
    names = ["a name"] if takes("VARID") else ["a capitalised name"] if takes("CONID") else []
    return [*names, *awaited] or [_quoted(kind) for kind in _LAST_RESORTS if takes(kind)]


def _either(words: list[str]) -> str:
    return " or ".join([", ".join(words[:-1]), words[-1]]) if len(words) > 1 else words[0]


def _quoted(text: str) -> str:
    if text == "`":
        return "backtick"
    shown = text.splitlines()[0][:_LONGEST_QUOTE]
    return f"`{shown}`" if shown == text else f"`{shown}...`"
