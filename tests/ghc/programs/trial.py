"""Holds the analysis of one generated program against GHC."""

from tests.ghc.claims import claims_of, judge, top_level_claims
from tests.ghc.programs.modules import generate


def try_program(ghc, analyse, size, seed):
    program = generate(seed, size)
    report = analyse(program.source)
    claims = top_level_claims(report)
    for function in report["functions"]:
        if twin := program.twins.get((function["parent"], function["name"])):
            # A twin fixes the local function's type, perhaps at an instance that is not assumed.
            claims += [c for c in claims_of(function, twin.name, twin.parameters) if not c.conditional]
    outcome = judge(ghc, program.source, report, claims, f"seed {seed}")
    outcome.counts["functions"] = len(program.functions)
    return outcome
