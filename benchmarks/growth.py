"""How the time of `check` grows with a record, a chain of modules, and a `case`.

usage: python -m benchmarks.growth
"""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.measuring import check, duration, empty_cache, machine, table

Files = dict[str, str]


def record(size: int) -> Files:
    fields = ", ".join(f"field{n} :: Int" for n in range(size))
    uses = "".join(
        f"get{n} :: Wide -> Int\nget{n} wide = field{n} wide + 1\n" for n in range(0, size, size // 5)
    )
    total = " + ".join(f"field{n} wide" for n in range(size))
    update = "bump :: Wide -> Wide\nbump wide = wide {field0 = 1}\n"
    return {
        "Top": f"data Wide = Wide {{{fields}}}\n{uses}{update}total :: Wide -> Int\ntotal wide = {total}\n"
    }


def chain(size: int) -> Files:
    files = {"M0": "module M0 where\nf0 :: Int -> Int\nf0 x = x + 1\n"}
    for n in range(1, size):
        files[f"M{n}"] = f"module M{n} where\nimport M{n - 1}\nf{n} :: Int -> Int\nf{n} x = f{n - 1} x + 1\n"
    return files


def branches(size: int) -> Files:
    cases = "".join(f"  {n} -> go (acc + {n}) rest\n" for n in range(size))
    head = "go :: Int -> [Int] -> Maybe Int\ngo acc [] = Just acc\ngo acc (x : rest) = case x of\n"
    return {"Top": f"{head}{cases}  _ -> go (acc + x) rest\n"}


def row(title: str, make: Callable[[int], Files], size: int) -> list[str]:
    results = []
    for count in (size, 10 * size):
        with tempfile.TemporaryDirectory() as folder:
            for name, text in make(count).items():
                Path(folder, f"{name}.hs").write_text(text)
            results.append(check([folder]))
    small, large = results
    codes = {one["code"] for file in large.files for one in file["diagnostics"]}
    return [
        f"{size:,} {title}",
        duration(small.seconds),
        duration(large.seconds),
        f"{large.seconds / small.seconds:.1f}",
        ", ".join(sorted(codes)),
    ]


def main() -> None:
    with empty_cache():
        rows = [row("fields", record, 100), row("modules", chain, 100), row("branches", branches, 200)]
    print(
        machine(),
        table([["", "time", "at ten times the size", "growth", "diagnostics there"], *rows]),
        sep="\n\n",
    )


if __name__ == "__main__":
    main()
