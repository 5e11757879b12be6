"""The analyser with one rule made unsound on purpose."""

from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from unittest.mock import patch

from strictlens.analysis import analyse
from strictlens.analysis.core.patterns import Binder
from strictlens.analysis.strictness import compiler, functions, runs
from strictlens.analysis.strictness.values import BOTTOM
from strictlens.analysis.syntax import tree


def _if_forgets_else():
    return patch.object(compiler, "choose", lambda condition, then, _: runs.after([condition], then))


def _tilde_is_ignored():
    sound = Binder.pattern

    def pattern(binder, written):
        return sound(binder, written.inner if isinstance(written, tree.LazyPattern) else written)

    return patch.object(Binder, "pattern", pattern)


def _every_field_is_strict():
    sound = runs.build
    return patch.object(
        runs, "build", lambda made, fields: BOTTOM if BOTTOM in fields else sound(made, fields)
    )


def _every_instance_is_like_int():
    sound = functions.argument_claims
    return patch.object(
        functions, "argument_claims", lambda under, assumable: sound(lambda _: under(tuple(assumable)), {})
    )


MUTANTS = {
    mutate.__name__.strip("_"): mutate
    for mutate in (_if_forgets_else, _tilde_is_ignored, _every_field_is_strict, _every_instance_is_like_int)
}


def _analyse_with(mutant, source):
    with MUTANTS[mutant]():
        return analyse(source)


def analyse_unsoundly(mutant, source):
    """In a process of its own, because the library's compiled code outlives an analysis."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(_analyse_with, mutant, source).result()
