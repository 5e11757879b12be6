"""Times `check` on folders of real code, cold and unchanged, and counts what it understands and finds.

usage: python -m benchmarks.packages [--against OTHER_STRICTLENS] PATH...
"""

from __future__ import annotations

import argparse
from collections import Counter

from benchmarks.measuring import check, duration, empty_cache, machine, share, table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a file or a folder")
    parser.add_argument("--against", metavar="COMMAND", help="another strictlens, to time in the same run")
    options = parser.parse_args()
    with empty_cache():
        cold, unchanged = check(options.paths), check(options.paths)
    functions = [one for file in cold.files for one in file["functions"] if one["args"] and not one["parent"]]
    found = Counter((one["code"], one["severity"]) for file in cold.files for one in file["diagnostics"])
    rows = [
        ["", f"{len(cold.files):,} modules"],
        ["cold `check`", duration(cold.seconds)],
        ["unchanged", f"{duration(unchanged.seconds)} ({unchanged.seconds / cold.seconds:.1%} of cold)"],
        ["the same answers", "yes" if cold.files == unchanged.files else "NO"],
        ["largest process", f"{cold.megabytes:.0f} MB"],
        [
            "functions understood in full",
            share(sum(f["status"] == "exact" for f in functions), len(functions)),
        ],
        *([f"`{code}`, {severity}", f"{count:,}"] for (code, severity), count in sorted(found.items())),
    ]
    if options.against:
        with empty_cache(options.against):
            other = check(options.paths, options.against).seconds
        rows.append(
            ["the other, cold", f"{duration(other)} (ours takes {cold.seconds / other:.2f} times that)"]
        )
    print(machine(), table(rows), sep="\n\n")


if __name__ == "__main__":
    main()
