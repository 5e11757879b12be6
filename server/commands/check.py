"""`strictlens check`: runs the checker over the inputs, prints and writes, and decides the exit status."""

from __future__ import annotations

import json
import os
import sys
from argparse import Namespace
from collections.abc import Generator

from strictlens.analysis.facts.codes import SEVERITIES
from strictlens.analysis.facts.wording import counted
from strictlens.server import files
from strictlens.server.commands import claims, text
from strictlens.server.commands.baseline import Baseline
from strictlens.server.commands.checker import Checker, Options, Outcome
from strictlens.server.commands.inputs import STANDARD_INPUT, Finder, Input
from strictlens.server.commands.terminal import FOUND, TROUBLE, Progress, Style, complain
from strictlens.server.gaps import coverage_line

# With less source than this, starting processes costs more than it saves.
_BYTES_PER_PROCESS = 8_000
# Windows cannot wait for more.
_MAX_PROCESSES = 61


def check(flags: Namespace) -> int:
    style = Style.of(sys.stdout)
    quiet = flags.quiet or flags.fix or flags.diff
    # A note that can fail the run must be seen.
    verbose = flags.verbose or flags.fail_on in ("information", "hint")
    options = Options(
        flags.format,
        quiet,
        flags.solver,
        flags.budget,
        flags.fix,
        flags.diff,
        style,
        verbose,
        not flags.no_cache,
    )
    recording = flags.write_baseline is not None
    name = flags.write_baseline if recording else flags.baseline
    baseline = None if name is None else Baseline(name)
    try:
        if baseline and recording:
            baseline.read_to_replace()
        elif baseline:
            baseline.read()
    except files.FileError as error:
        complain(f"{name}: {error}")
        return TROUBLE
    finder = Finder()
    inputs = finder.inputs(flags.paths, flags.force_exclude)
    if baseline:
        inputs = [given._replace(known=() if recording else baseline.known(given.path)) for given in inputs]
    outcomes = _run(inputs, options)
    sys.stdout.write(_ending(outcomes, options))
    if options.format in ("text", "github") and not flags.quiet:
        # Nothing but the patch, or the annotations, may reach the program that reads them.
        sys.stdout.flush()
        is_for_people = options.format == "text" and not options.diff
        (sys.stdout if is_for_people else sys.stderr).write(_summary(outcomes, options))
    if baseline and recording and not _record(baseline, outcomes, flags.quiet):
        return TROUBLE
    if finder.missed_a_folder or any(outcome.trouble for outcome in outcomes):
        return TROUBLE
    failing = () if recording else SEVERITIES[: SEVERITIES.index(flags.fail_on) + 1]
    return FOUND if any(severity in failing for outcome in outcomes for severity in outcome.severities) else 0


def _record(baseline: Baseline, outcomes: list[Outcome], quiet: bool) -> bool:
    try:
        count = baseline.write((one.path, one.sifted.new) for one in outcomes if not one.trouble)
    except files.FileError as error:
        complain(f"{baseline.path}: not written: {error}")
        return False
    if not quiet:
        sys.stdout.flush()
        complain(f"{baseline.path} now records {counted(count, 'finding')}")
    return True


def _run(inputs: list[Input], options: Options) -> list[Outcome]:
    outcomes = []
    progress = Progress(len(inputs))
    pending = _outcomes(inputs, options)
    try:
        progress.show(0)
        for outcome in pending:
            progress.clear()
            outcomes.append(_deliver(outcome, options))
            progress.show(len(outcomes))
    finally:
        pending.close()
        progress.clear()
    return outcomes


def _outcomes(inputs: list[Input], options: Options) -> Generator[Outcome, None, None]:
    processes = _processes([given.path for given in inputs])
    if processes < 2:
        yield from map(Checker(options, _cores() if len(inputs) == 1 else 1).check, inputs)
    else:
        from strictlens.server.commands import pool

        yield from pool.outcomes(inputs, options, min(processes, _cores()))


def _processes(paths: list[str]) -> int:
    # A worker cannot read this process's standard input.
    if STANDARD_INPUT in paths or any(os.path.exists(path) and not os.path.isfile(path) for path in paths):
        return 1
    size = sum(os.path.getsize(path) for path in paths if os.path.exists(path))
    return min(len(paths), size // _BYTES_PER_PROCESS, _MAX_PROCESSES)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _deliver(outcome: Outcome, options: Options) -> Outcome:
    """Files are written here, on the main thread, so that Ctrl-C leaves nothing half done."""
    if outcome.fixed and options.fix:
        try:
            files.write(outcome.path, outcome.fixed.old, outcome.fixed.new)
        except files.FileError as error:
            outcome = Outcome(outcome.path, trouble=f"not fixed: {error}")
    if outcome.trouble:
        complain(f"{outcome.path}: {outcome.trouble}")
        if options.format == "github":
            from strictlens.server.commands import github

            sys.stdout.write(github.trouble(outcome.path, outcome.trouble))
    elif options.diff and outcome.fixed:
        from strictlens.server.commands import patch

        patch.write(outcome.path, outcome.fixed.old, outcome.fixed.new, options.style)
    elif options.format in ("text", "github") and not options.diff:
        sys.stdout.write(outcome.output)
    sys.stdout.flush()
    return outcome


def _ending(outcomes: list[Outcome], options: Options) -> str:
    checked = [outcome for outcome in outcomes if not outcome.trouble]
    if options.format == "json":
        return '{"version": 1, "files": [' + ",\n".join(outcome.output for outcome in checked) + "]}\n"
    if options.format == "sarif":
        from strictlens.server.commands import sarif

        results = [result for outcome in checked for result in json.loads(outcome.output)]
        troubles = {outcome.path: outcome.trouble for outcome in outcomes if outcome.trouble}
        return json.dumps(sarif.log(results, troubles), indent=1) + "\n"
    return claims.legend({key for outcome in checked for key in outcome.legend}, options.style)


def _summary(outcomes: list[Outcome], options: Options) -> str:
    checked = [outcome for outcome in outcomes if not outcome.trouble]
    if not checked:
        return ""
    severities = [one for outcome in checked for one in outcome.severities]
    fixes = [outcome.fixed.fixes for outcome in checked if outcome.fixed]
    summary = text.summary(len(checked), severities, as_if_fixed=options.diff and bool(fixes))
    known, gone = sum(one.sifted.known for one in checked), sum(one.sifted.gone for one in checked)
    if known:
        summary += f"The baseline excuses {counted(known, 'finding')}.\n"
    if gone:
        summary += f"--write-baseline would drop {counted(gone, 'finding')}, no longer found.\n"
    if options.fix or options.diff:
        summary += text.fix_summary(fixes, options.fix)
    elif fixable := sum(outcome.fixable for outcome in checked):
        summary += f"--fix can cure {fixable:,} without changing the meaning; --diff shows how.\n"
    return summary + coverage_line([outcome.coverage for outcome in checked], options.verbose)
