"""Has GHC call functions and run their results, to refute the claims about them."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from tests.ghc.claims import Outcome
from tests.ghc.compiler import FLAGS, HEAP_LIMIT

_RANKS = ["vacuous", "held", "refuted"]


class Subject(NamedTuple):
    name: str
    definition: str
    # The types at which it is tried; None is its own. Conditional claims speak of the first only.
    types: tuple = (None,)


class Claim(NamedTuple):
    subject: Subject
    arity: int
    position: int
    part: str
    when_run: bool
    conditional: bool

    def __str__(self):
        manner = " when run" * self.when_run + " (conditional)" * self.conditional
        return f"{self.subject.definition}argument {self.position + 1}: {self.part}{manner}"


def _parts(claim):
    claim = claim or {"depth": None, "fields": []}
    return ([claim["depth"].capitalize()] if claim["depth"] else []) + [
        f"(Field {i})" for i in claim["fields"]
    ]


def claims_of(subject, function):
    """Each part under the weakest claim that names it, since that one implies the others."""
    for position, argument in enumerate(function["args"]):
        run = argument["when_run"] or {}
        kinds = [(argument, False, False), (argument["conditional"], False, True)]
        kinds += [(run, True, False), (run.get("conditional"), True, True)]
        seen = set()
        for claim, when_run, conditional in kinds:
            for part in _parts(claim):
                if not seen & {(part, False, False), (part, when_run, False), (part, False, conditional)}:
                    seen.add((part, when_run, conditional))
                    yield Claim(subject, len(function["args"]), position, part, when_run, conditional)


def _entries(claims):
    """The `Subject`s of Runs.hs."""
    grouped = {}
    for number, claim in enumerate(claims):
        for type_ in claim.subject.types[:1] if claim.conditional else claim.subject.types:
            written = f"Runs.Claim {number} {claim.position} Runs.{claim.part} {claim.when_run}"
            grouped.setdefault((claim.subject.name, type_, claim.arity), []).append(
                written.replace("Runs.(", "(Runs.")
            )
    for (name, type_, arity), own in grouped.items():
        yield f"Runs.Subject ({name}{f' :: {type_}' if type_ else ''}) {arity} [{', '.join(own)}]"


class Runner:
    def __init__(self, folder):
        """Compile Runs.hs into `folder`."""
        self._folder = folder
        shutil.copy(Path(__file__).with_name("Runs.hs"), folder)
        self._ghc(folder, "--make", "-dynamic", "Runs.hs")

    def judge(self, source, subjects, report, instances=""):
        """Hold a report against GHC. `source` imports Runs, and `instances` gives its own types to it."""
        functions = {one["name"]: one for one in report["functions"] if not one["parent"]}
        claims = [claim for subject in subjects for claim in claims_of(subject, functions[subject.name])]
        outcome = Outcome()
        outcome.counts["functions"] = len(subjects)
        outcome.counts["not exact"] = sum(functions[one.name]["status"] != "exact" for one in subjects)
        for claim, verdict in zip(claims, self._verdicts(source + instances, claims), strict=True):
            outcome.counts[verdict] += 1
            outcome.counts["when run"] += claim.when_run and verdict == "held"
            outcome.counts["conditional"] += claim.conditional and verdict == "held"
            if verdict == "refuted":
                outcome.false_claims.append(f"{claim} is refuted")
        outcome.false_errors = [str(one) for one in report["diagnostics"] if one["severity"] == "error"]
        return outcome

    def _verdicts(self, source, claims):
        work = Path(tempfile.mkdtemp(dir=self._folder))
        scratch, verdicts = work / "scratch", work / "verdicts"
        scratch.mkdir()
        driver = "main = Runs.tryAll {}\n  [ {}\n  ]\n".format(
            f'"{verdicts}"', "\n  , ".join(_entries(claims))
        )
        (work / "Subject.hs").write_text(f"{source}\n{driver}", encoding="utf-8")
        self._ghc(scratch, f"-i{self._folder}", "../Subject.hs", "-e", "main")
        found = [0] * len(claims)
        for line in verdicts.read_text().splitlines():
            number, verdict = line.split()
            found[int(number)] = max(found[int(number)], _RANKS.index(verdict))
        return [_RANKS[rank] for rank in found]

    def _ghc(self, folder, *arguments):
        done = subprocess.run(
            ["ghc", *HEAP_LIMIT, *FLAGS, *arguments],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            timeout=600,
        )
        assert done.returncode == 0, f"GHC failed in {folder}:\n{done.stderr[:3000]}"
