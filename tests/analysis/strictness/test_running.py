"""Claims about runs: what they assume, what they cost, and how they follow edits."""

import pytest

from tests.analysis.reports import Project, functions, report_on, run_words

STACK = """
import Control.Monad.Except
import Control.Monad.IO.Class
import Control.Monad.Reader
import Control.Monad.State.Strict
type App = ReaderT Int (StateT Int (ExceptT String IO))
"""


def test_a_claim_names_only_the_constraints_that_it_needs():
    text = (
        STACK + "f :: (Eq b, Show a, MonadState s m, MonadIO m) => a -> b -> m ()\nf x _ = liftIO (print x)"
    )
    first, second = functions(report_on(text))["f"]["args"]
    assert first["when_run"]["conditional"]["assumes"] == ["Show a", "MonadState s m", "MonadIO m"]
    assert (first["when_run"]["depth"], second["when_run"]) == (None, None)


def test_nothing_is_said_of_a_run_that_evaluates_no_more_than_the_call():
    (argument,) = functions(report_on("f :: Bool -> IO ()\nf b = if b then print b else return ()"))["f"][
        "args"
    ]
    assert (argument["depth"], argument["when_run"]) == ("whnf", None)


def test_a_local_function_is_run_in_the_monad_that_it_is_used_at():
    text = "f :: IO ()\nf = go 1 where go n = return () >> (n `seq` return ())"
    assert run_words(functions(report_on(text))["f.go"]) == ["whnf"]


@pytest.mark.parametrize(("monad", "claim"), [("IO", "whnf"), ("StateT Int IO", "whnf"), ("App", "-")])
def test_an_unknown_action_costs_a_claim_only_where_it_may_leave_early(monad, claim):
    text = f"import Mystery\n{STACK}f :: Int -> {monad} ()\nf n = mystery >> liftIO (print n)"
    assert run_words(functions(report_on(text))["f"]) == [claim]


@pytest.mark.parametrize("statement", ["modify (+ 1)", "_ <- get", "when True (put 0 >> put 1)"])
def test_work_grows_with_the_length_of_a_block(statement):
    def work(count):
        project = Project()
        body = f"  {statement}\n" * count
        report = project.report(f"{STACK}f :: Int -> App ()\nf n = do\n{body}  liftIO (print n)\n")
        assert run_words(functions(report)["f"]) == ["whnf"]
        return project.workspace.work["evaluated"]

    assert work(200) <= 12 * work(20)


def test_a_block_in_io_costs_no_step_for_each_statement():
    project = Project()
    body = "".join(f"  line{i} <- getLine\n  putStrLn line{i}\n" for i in range(300))
    report = project.report(f"f :: Int -> IO ()\nf n = do\n{body}  print n\n")
    assert run_words(functions(report)["f"]) == ["whnf"]
    assert project.workspace.work["evaluated"] < 100


def test_a_claim_follows_an_edit_of_an_imported_action():
    project = Project()
    text = "import Helper\nf :: Bool -> Int -> IO ()\nf bad n = if bad then giveUp else say n\n"
    helper = "module Helper where\ngiveUp :: IO a\ngiveUp = {}\nsay :: Int -> IO ()\nsay n = {}\n"
    for bodies, claim in [
        (('fail "no"', "print n"), "whnf"),
        (('fail "no"', "return ()"), "-"),
        (("return undefined", "print n"), "-"),
    ]:
        project.modules["Helper"] = helper.format(*bodies)
        project.report(project.modules["Helper"], "Helper")
        assert run_words(functions(project.report(text))["f"]) == ["whnf", claim]


def test_an_imported_action_that_reaches_far_is_read_only_for_an_undefined_argument():
    project = Project()
    text = (
        "import Helper\nf :: Bool -> Int -> Int -> Job ()\nf bad m n = say m >> if bad then stop else say n\n"
    )
    for steps, claim in [(3, "whnf"), (30, "-"), (3, "whnf")]:
        project.modules["Helper"] = (
            "module Helper where\nimport Control.Monad.Reader\ntype Job = ReaderT Int IO\n"
            "say :: Int -> Job ()\nsay n = step0 >> lift (print n)\n"
            "stop :: Job ()\nstop = step0 >> undefined\n"
            + "".join(f"step{n} = step{n + 1}\n" for n in range(steps))
            + f"step{steps} :: Job ()\nstep{steps} = return ()\n"
        )
        project.report(project.modules["Helper"], "Helper")
        assert run_words(functions(project.report(text))["f"]) == ["whnf", "whnf", claim]
