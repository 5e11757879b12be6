"""What saving shows beyond the hints, and what it costs beside them, as a Markdown table.

usage: python -m benchmarks.saving [--list] FOLDER...

Each file is analysed as an editor would: the hints, then the diagnostics, then a save.
--list also prints each function that gets a code lens.
"""

import gc
import sys
import time
from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TypeVar

from benchmarks.solvers import table
from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import DEFAULT_WHOLE_BUDGET, Function, Source
from strictlens.analysis.findings.gather import gather, gather_saved
from strictlens.analysis.strictness.absence import with_unused
from strictlens.analysis.strictness.document import Definition
from strictlens.analysis.strictness.shapes import with_shapes
from strictlens.analysis.workspace import Workspace
from strictlens.server import files
from strictlens.server.packages.project import Project
from strictlens.server.packages.trees import SUFFIXES

Result = TypeVar("Result")

_FILES_PER_WORKSPACE = 40


class Tally:
    def __init__(self, lists: bool) -> None:
        self.counts: Counter[str] = Counter()
        self.seconds: dict[str, float] = {}
        self.bodies: Counter[str] = Counter()
        self._lists = lists

    def measure(self, workspace: Workspace, source: Source) -> None:
        def each(stage: str, work: Callable[[Definition], Result]) -> list[Result]:
            bodies, start = workspace.work["evaluated"], time.process_time()
            results = [work(definition) for definition in document.definitions()]
            self.seconds[stage] = self.seconds.get(stage, 0) + time.process_time() - start
            self.bodies[stage] += workspace.work["evaluated"] - bodies
            return results

        def saved(definition: Definition) -> list[Function]:
            return gather_saved(document, definition, {}, DEFAULT_WHOLE_BUDGET).functions

        document = workspace.open(source)
        each("hints, with lowering and types", document.functions)
        each("unused arguments", lambda one: with_unused(document, one, document.functions(one)))
        each("the other diagnostics", lambda one: gather(document, one, {}))
        each("shapes", lambda one: with_shapes(document, one, document.functions(one)))
        for functions in each("the rest of a save", saved):
            for function in functions:
                self._count(source, function)

    def _count(self, source: Source, function: Function) -> None:
        arguments, insights = function.arguments, function.insights
        self.counts["functions with arguments"] += bool(arguments)
        self.counts["with an unused argument"] += any(one.unused for one in arguments)
        self.counts["with a shape"] += any(one.shape for one in arguments)
        self.counts["for which saving shows something new"] += bool(insights)
        self.counts["of those, with `x or y`"] += any(" or " in phrase for phrase in insights)
        self.counts["of those, under a premise"] += any(", if " in phrase for phrase in insights)
        if insights and self._lists:
            print(f"{Path(source.key).name}: {function.name}: {'; '.join(insights)}")


def main() -> None:
    folders = [Path(argument) for argument in sys.argv[1:] if argument != "--list"]
    if not folders or not all(folder.is_dir() for folder in folders):
        sys.exit(__doc__)
    paths = sorted(str(one) for folder in folders for one in folder.rglob("*") if one.suffix in SUFFIXES)
    tally, project = Tally("--list" in sys.argv), Project()
    # As in the server, no collection falls in the middle of the work.
    gc.disable()
    for start in range(0, len(paths), _FILES_PER_WORKSPACE):
        workspace = Workspace(project.find)
        gc.collect()
        for path in paths[start : start + _FILES_PER_WORKSPACE]:
            run_deep(partial(tally.measure, workspace, project.source(path, files.read(path).text)))
    table([f"{len(paths):,} files", ""], [[name, f"{count:,}"] for name, count in tally.counts.items()])
    hints = next(iter(tally.seconds.values()), 1.0)
    table(
        ["stage", "seconds", "beside the hints", "bodies evaluated"],
        [
            [stage, f"{seconds:.1f}", f"{seconds / hints:.2f}", f"{tally.bodies[stage]:,}"]
            for stage, seconds in tally.seconds.items()
        ],
    )


if __name__ == "__main__":
    main()
