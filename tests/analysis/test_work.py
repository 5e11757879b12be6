"""How much an edit redoes, counted and never timed."""

import gc
import re
from contextlib import suppress
from itertools import count

from strictlens.analysis.engine.queries import Interrupted
from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts import Source, Span
from tests.analysis.reports import Project, claims

LEAF = "leaf :: Int -> Int -> Int\nleaf x y = if x > 0 then y else 0\n"
CALLER = "caller :: Int -> Int -> Int\ncaller a b = leaf a b\n"


def module(bystanders):
    others = [f"f{n} :: [Int] -> Int\nf{n} xs = sum xs + caller {n} 1\n" for n in range(bystanders)]
    return LEAF + CALLER + "".join(others)


def work_of_edit(before, after):
    project = Project()
    project.report(before)
    project.workspace.work.clear()
    report = project.report(after)
    return +project.workspace.work, report


def test_lines_that_only_move_cost_nothing():
    work, report = work_of_edit(module(20), "-- A comment.\n\n" + module(20))
    assert work == {}
    assert report["functions"][0]["line"] == 4


def test_an_edit_that_keeps_the_strictness_stops_at_its_own_definition():
    work, _ = work_of_edit(module(20), module(20).replace("x > 0", "x > 1"))
    # `leaf` is evaluated with either argument undefined, and with neither.
    assert work == {"parsed": 1, "typed": 1, "evaluated": 3}


def test_new_strictness_reaches_the_callers_without_retyping_them():
    work, report = work_of_edit(module(20), module(20).replace("else 0", "else y"))
    assert (work["parsed"], work["typed"]) == (1, 1)
    assert claims(report)["caller"] == "whnf whnf"


def test_the_work_of_an_edit_does_not_grow_with_the_file():
    small, large = (work_of_edit(module(n), module(n).replace("else 0", "else y"))[0] for n in (5, 200))
    assert small == large


def test_callers_are_retyped_only_if_an_inferred_type_changes():
    text = "leaf x = not x\ncaller x = leaf x\nother x = not x\n"
    assert work_of_edit(text, text.replace("leaf x = not x", "leaf x = x && x"))[0]["typed"] == 1
    assert work_of_edit(text, text.replace("leaf x = not x", "leaf x = null x"))[0]["typed"] == 2


def test_a_range_costs_only_what_it_uses():
    workspace = Project().workspace

    def ask():
        document = workspace.open(Source("Main", module(200)))
        return [document.functions(one)[0].name for one in document.definitions(Span(0, len(LEAF) - 2))]

    assert run_deep(ask) == ["leaf"]
    assert workspace.work["typed"] == 1


def test_a_module_without_signatures_is_not_lowered_whole_for_one_range():
    def results_stored(bystanders):
        workspace = Project().workspace
        document = workspace.open(Source("Main", re.sub(r".*::.*\n", "", module(bystanders))))
        assert document.functions(document.definitions(Span(0, 1))[0])[0].name == "leaf"
        return workspace.machine().database.size

    assert run_deep(lambda: results_stored(5)) == run_deep(lambda: results_stored(200))


def test_work_that_is_interrupted_at_any_step_gives_the_same_results():
    text = module(2) + "total xs = go 0 xs where { go n [] = n; go n (y : ys) = go (n + y) ys }\n"
    expected = Project().report(text)
    for steps in count(1, 7):
        project, polls = Project(), count()

        def poll(polls=polls, steps=steps):
            if next(polls) == steps:
                raise Interrupted

        project.workspace.poll = poll
        with suppress(Interrupted):
            project.report(text)
            break
        assert project.report(text) == expected
    assert steps > 100


def live_objects():
    gc.collect()
    return len(gc.get_objects())


def test_memory_stays_flat_while_names_come_and_go_and_is_released_on_close():
    project = Project()
    project.report(module(1))
    before, sizes = live_objects(), []
    for edit in range(2000):
        project.report(f"{LEAF}name{edit} x = leaf x x\n")
        if edit % 100 == 0:
            sizes.append(live_objects())
    assert max(sizes[10:]) < 1.2 * max(sizes[:10])
    run_deep(lambda: project.workspace.close("Main"))
    assert live_objects() < before + 1000
