"""Polymorphic arguments and fields at run time: functions of dictionaries, such as a lens.

Such a value travels under a seal that names the dictionaries it takes. Where our types go wrong, a
sealed value is applied like any function, or a plain one is opened. Both give `TOP`, so a dictionary is
never mistaken for an argument.
"""

from __future__ import annotations

from functools import reduce

from strictlens.analysis.modules.library import base_value
from strictlens.analysis.strictness import runs
from strictlens.analysis.strictness.runs import MACHINE, Run
from strictlens.analysis.strictness.values import BOTTOM, TOP, Choice, Closure, Value, join


def sealed(function: Run, seal: str) -> Run:
    symbol = base_value(seal)  # it has no definition
    return lambda frame: frame[MACHINE].closure(symbol, (function(frame),))


def opened(polymorphic: Run, seal: str, dictionaries: list[Run]) -> Run:
    symbol = base_value(seal)

    def unsealed(value: Value) -> Value:
        if isinstance(value, Choice):
            return reduce(join, map(unsealed, value.options))
        if isinstance(value, Closure) and value.symbol is symbol:
            return value.held[0]
        return BOTTOM if value is BOTTOM else TOP

    return runs.apply(lambda frame: unsealed(polymorphic(frame)), dictionaries)
