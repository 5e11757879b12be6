"""The `strictlens` command: its flags, and how the process starts and ends."""

from __future__ import annotations

import argparse
import contextlib
import gc
import io
import os
import signal
import sys
from typing import NoReturn

from strictlens.analysis.facts.codes import SEVERITIES
from strictlens.server.commands.terminal import TROUBLE, complain, harmless

# As a shell reports a death by SIGINT, and by SIGPIPE.
_INTERRUPTED = 130
_CLOSED_PIPE = 141

_CHECK_EPILOG = """\
marks:
  !x         every call that returns has evaluated x
  !spine xs  ... and the whole spine of the list or tree
  !elems xs  ... and the spine and every element
  !(!a, b)   ... and the fields that are marked
  ?x         only if the class methods involved are as strict as at Int
  run x      running the action evaluates x; a bang could move an error ahead of an effect
  x          not proved, which is different from lazy

exit status:
  0  nothing as severe as --fail-on was found
  1  something was
  2  bad usage, or a file could not be read, analysed or written

Settings come from the nearest strictlens.toml. NO_COLOR turns colour off."""


def main() -> NoReturn:
    _prepare_streams()
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        status = _CLOSED_PIPE
    except OSError as error:
        complain(": ".join(str(part) for part in (error.filename, error.strerror or error) if part))
        status = TROUBLE
    except KeyboardInterrupt:
        # Dying of the signal, rather than exiting, also stops a shell's loop around this command.
        if os.name == "posix":
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            signal.raise_signal(signal.SIGINT)
        status = _INTERRUPTED
    with contextlib.suppress(OSError):
        sys.stderr.flush()
    # Freeing the analysis object by object would only keep the user waiting.
    os._exit(status)


def run(arguments: list[str]) -> int:
    try:
        options = _parse(arguments)
    except SystemExit as stop:
        return TROUBLE if stop.code else 0
    if options.command == "serve":
        from strictlens.server.lsp import serve

        return serve()
    # The analysis keeps nearly all that it allocates, so collecting would find little.
    gc.disable()
    if options.command == "explain":
        from strictlens.server.commands.explain import explain

        return explain(options.file, options.name, options.format, options.budget)
    if options.command == "dependencies":
        from strictlens.server.commands.dependencies import dependencies

        return dependencies(options.path)
    from strictlens.server.commands.check import check

    return check(options)


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115 - stands in for a closed stream
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(TROUBLE, f"{self.prog}: {harmless(message)}\nTry `{self.prog} --help`.\n")


def _steps(text: str) -> int:
    with contextlib.suppress(ValueError):
        if (steps := int(text)) > 0:
            return steps
    raise argparse.ArgumentTypeError(f"must be a whole number of steps, 1 or more, not {text!r:.40}")


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="strictlens",
        description="Shows which arguments a Haskell function is certain to evaluate, "
        "and finds space leaks and hangs.",
        epilog="`strictlens COMMAND --help` describes a command.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", title="commands")

    def command(name: str, summary: str, epilog: str | None = None) -> argparse.ArgumentParser:
        return commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )

    check = command(
        "check", "mark each function's strict arguments, and report leaks and hangs", _CHECK_EPILOG
    )
    _add_check_flags(check)
    _add_explain_flags(command("explain", "show all that is known about one function, and why"))
    listing = command(
        "dependencies", "show which source is read for each dependency, and how to get the rest"
    )
    listing.add_argument("path", nargs="?", default=".", metavar="PATH", help="in the project; default: .")
    serve = command("serve", "run the language server on standard input and output")
    serve.add_argument("--stdio", action="store_true", help="accepted for the editors that pass it")

    options, rest = parser.parse_known_args(arguments)
    if options.command == "check":
        # argparse stops collecting paths at the first flag that follows one.
        if rest:
            check.parse_intermixed_args(arguments[arguments.index("check") + 1 :], options)
        if options.diff and options.format != "text":
            check.error(f"--diff prints a patch, so it cannot go with --format {options.format}")
        if options.diff and options.write_baseline is not None:
            check.error("--diff changes nothing, so it cannot go with --write-baseline")
        if options.fix and "-" in options.paths:
            check.error("--fix cannot write to standard input; use --diff")
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if options.version:
        from importlib.metadata import version

        print("strictlens", version("strictlens"))
        parser.exit()
    if options.command is None:
        parser.exit(TROUBLE, parser.format_help())
    return options


def _add_check_flags(check: argparse.ArgumentParser) -> None:
    flag = check.add_argument
    flag("paths", nargs="+", metavar="PATH", help="a .hs or .lhs file, a folder, or - for standard input")
    flag(
        "--format",
        choices=("text", "json", "sarif", "github"),
        default="text",
        help="default: text; github prints annotations for GitHub Actions",
    )
    flag("--quiet", action="store_true", help="in text, print the diagnostics only")
    flag("--verbose", action="store_true", help="in text, also say what was left out, and why")
    flag(
        "--solver",
        choices=("demand", "frontiers", "kleene", "pending"),
        default="demand",
        help="demand (the default) asks a few questions of each function; "
        "frontiers computes it whole; kleene is the slow reference; "
        "pending uses pending analysis where the result has two points, and frontiers elsewhere",
    )
    flag("--budget", type=_steps, metavar="STEPS", help="the solver's limit; past it, less is claimed")
    flag(
        "--fail-on",
        choices=SEVERITIES,
        default="error",
        help="exit with 1 on a diagnostic at least this severe (default: error)",
    )
    baseline = check.add_mutually_exclusive_group().add_argument
    baseline("--baseline", metavar="FILE", help="report only the findings that this file does not record")
    baseline("--write-baseline", metavar="FILE", help="record the present findings, which then fail nothing")
    flag("--force-exclude", action="store_true", help="pass over an excluded file even if it is named")
    flag("--no-cache", action="store_true", help="neither read nor store results in the cache on disk")
    fixing = check.add_mutually_exclusive_group().add_argument
    fixing("--fix", action="store_true", help="apply the fixes that are proved to keep the meaning")
    fixing("--diff", action="store_true", help="print those fixes as a patch, and change nothing")


def _add_explain_flags(explain: argparse.ArgumentParser) -> None:
    flag = explain.add_argument
    flag("file", metavar="FILE", help="a .hs or .lhs file, or - for standard input")
    flag("name", metavar="NAME", help="a function, or `f.go` for the local function `go` of `f`")
    flag(
        "--format",
        choices=("text", "json", "svg"),
        default="text",
        help="default: text; svg draws the argument lattice with its frontier",
    )
    flag("--budget", type=_steps, metavar="STEPS", help="the solver's limit; past it, bounds are given")
