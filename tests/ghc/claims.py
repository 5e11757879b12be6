"""Collects the analyser's claims about a module, and has GHC try to refute them."""

import json
import re
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple


class Claim(NamedTuple):
    function: str
    arity: int
    position: int
    # As `Part` in Samples.hs spells it.
    part: str
    conditional: bool

    def __str__(self):
        kind = "conditional" if self.conditional else "proved"
        return f"{self.function}, argument {self.position + 1}: {self.part} ({kind})"


class Outcome:
    def __init__(self):
        # Functions, and claims by verdict: held; refuted; vacuous (the function never returned,
        # even on defined input); ill-typed (the argument has no such part); untried.
        self.counts = Counter()
        self.false_claims = []
        self.false_errors = []

    def assert_sound(self):
        print(dict(self.counts))
        faults = self.false_claims + self.false_errors
        assert not faults, f"{len(faults)} faults:\n" + "\n\n".join(faults)


def combined(trial, items):
    """The outcomes of a trial on each item, as one. Two run at once: the time goes to GHC."""
    total = Outcome()
    with ThreadPoolExecutor(2) as pool:
        for outcome in pool.map(trial, items):
            total.counts += outcome.counts
            total.false_claims += outcome.false_claims
            total.false_errors += outcome.false_errors
    return total


def _parts(claim):
    depth = [claim["depth"].capitalize()] if claim["depth"] else []
    return depth + [f"Field {index}" for index in claim["fields"]]


def claims_of(function, name=None, skipped=0):
    """The claims of a JSON entry, as claims about `name`, which first takes `skipped` more arguments."""
    arity = skipped + len(function["args"])
    for position, argument in enumerate(function["args"], skipped):
        proved = _parts(argument)
        assumed = _parts(argument["conditional"]) if argument["conditional"] else []
        for part in dict.fromkeys(proved + assumed):
            yield Claim(name or function["name"], arity, position, part, part not in proved)


def top_level_claims(report):
    return [c for function in report["functions"] if not function["parent"] for c in claims_of(function)]


def _request(module, claims, numbers):
    listed = ", ".join(
        f"Claim {{number = {numbers[c]}, position = {c.position}, part = {c.part}, "
        f"conditional = {c.conditional}}}"
        for c in claims
    )
    name = json.dumps(f"{module}.{claims[0].function}", ensure_ascii=False)
    return f'({name}, {claims[0].arity}, "[{listed}]")'


def verdicts(ghc, source, claims):
    """Each claim's worst verdict over the types that it was tried at, with the evidence."""
    header = re.search(r"^module\s+([\w.']+)", source, re.MULTILINE)
    claims = list(dict.fromkeys(claims))
    numbers = {claim: number for number, claim in enumerate(claims)}
    by_function = {}
    for claim in claims:
        by_function.setdefault((claim.function, claim.arity), []).append(claim)
    requests = [_request(header[1] if header else "Main", group, numbers) for group in by_function.values()]
    ranks = ["untried", "vacuous", "held", "ill-typed", "refuted"]
    found = dict.fromkeys(claims, ("untried", ""))
    for number, verdict, evidence in ghc.splice("refute", requests, source):
        claim = claims[int(number)]
        found[claim] = max(found[claim], (verdict, evidence), key=lambda pair: ranks.index(pair[0]))
    return found


def _definition(source, name):
    """The lines of a top-level definition, to show beside a fault."""
    return "".join(re.findall(rf"^{re.escape(name)} .*\n(?: .*\n)*", source, re.MULTILINE))


def judge(ghc, source, report, claims, origin):
    """Hold a report against GHC, which must accept the source."""
    outcome = Outcome()
    outcome.counts["functions"] = sum(not function["parent"] for function in report["functions"])
    for claim, (verdict, evidence) in verdicts(ghc, source, claims).items():
        outcome.counts[verdict] += 1
        outcome.counts["conditional"] += claim.conditional
        if verdict in ("refuted", "ill-typed"):
            outcome.false_claims.append(
                f"-- {origin}\n{_definition(source, claim.function)}{claim} is {verdict}: {evidence}"
            )
    lines = source.splitlines()
    outcome.false_errors = [
        f"-- {origin}\n{lines[d['line'] - 1]}\n{d['code']} at {d['line']}:{d['column']}: {d['message']}"
        for d in report["diagnostics"]
        # A broken pin is an error that the author asked for.
        if d["severity"] == "error" and d["code"] != "lost-strictness"
    ]
    return outcome
