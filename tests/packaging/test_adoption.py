"""Runs the pre-commit hook in pre-commit, and the Action's scripts as a runner would. Needs git, and pip's
access to the dependencies."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

CHECKOUT = Path(__file__).parents[2]
ACTION = yaml.safe_load((CHECKOUT / "action.yml").read_text())
HANG = "f :: Int\nf = f + 1\n"


def commit(folder):
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "--message", "Test"]):
        subprocess.run(["git", *settings, *arguments], cwd=folder, check=True, capture_output=True)


def write(folder, contents):
    for name, text in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


@pytest.fixture(scope="module", autouse=True)
def _quick_installs():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PIP_COMPILE", "false")
        yield


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    copy = tmp_path_factory.mktemp("repository")
    for folder in ("analysis", "grammars", "library", "server", "docs"):
        shutil.copytree(CHECKOUT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".pre-commit-hooks.yaml"):
        shutil.copy(CHECKOUT / name, copy)
    commit(copy)
    return copy


def test_the_hook_stops_a_warning_but_not_in_excluded_code(repository, tmp_path):
    project = tmp_path / "project"
    write(
        project,
        {"a b.hs": HANG, "vendor/V.hs": HANG, "notes.txt": "(", "strictlens.toml": 'exclude = ["vendor"]'},
    )
    commit(project)
    done = subprocess.run(
        [sys.executable, "-m", "pre_commit", "try-repo", repository, "--ref", "HEAD", "--all-files"],
        cwd=project,
        env=os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "home")},
        capture_output=True,
        text=True,
    )
    assert re.findall(r"(?m)^(.*):\d+:\d+: (\w+):", done.stdout) == [("a b.hs", "warning")], done.stdout
    assert done.returncode == 1


def run_step(step, workspace, runner, **inputs):
    values = {f"inputs.{name}": inputs.get(name, one["default"]) for name, one in ACTION["inputs"].items()}
    values["steps.python.outputs.python-path"] = sys.executable
    given = {name: values[re.fullmatch(r"\$\{\{ (.*) \}\}", text)[1]] for name, text in step["env"].items()}
    return subprocess.run(
        [step["shell"], "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]],
        cwd=workspace,
        env=os.environ | runner | given | {"GITHUB_WORKSPACE": str(workspace), "RUNNER_OS": "Linux"},
        capture_output=True,
        text=True,
    )


@pytest.fixture(scope="module")
def runner(repository, tmp_path_factory):
    """Its variables, once the Action has installed strictlens."""
    workspace = tmp_path_factory.mktemp("workspace")
    write(workspace, {"pip.py": "exit(3)", "venv.py": "exit(3)"})
    variables = {"RUNNER_TEMP": str(tmp_path_factory.mktemp("runner")), "GITHUB_ACTION_PATH": str(repository)}
    done = run_step(ACTION["runs"]["steps"][1], workspace, variables)
    assert done.returncode == 0, done.stderr
    return variables


@pytest.mark.parametrize(
    ("inputs", "status", "annotated"),
    [
        ({}, 1, ["warning file=a b/B.hs", "warning file=src/A.hs"]),
        ({"paths": "a b\n", "fail-on": "error"}, 0, ["warning file=a b/B.hs"]),
        ({"paths": "src  *", "baseline": "none.json"}, 2, ["warning file=src/A.hs", "error file=*"]),
        ({"paths": "--fix $(>ran)"}, 2, ["error file=--fix", "error file=$(>ran)"]),
        ({"fail-on": 'error"; >ran; "', "baseline": "`>ran`"}, 2, []),
    ],
)
def test_the_action_annotates_and_takes_its_inputs_as_text(runner, tmp_path, inputs, status, annotated):
    write(tmp_path, {"src/A.hs": HANG, "a b/B.hs": HANG, "none.json": '{"version": 1, "findings": []}'})
    done = run_step(ACTION["runs"]["steps"][2], tmp_path, runner, **inputs)
    assert (done.returncode, re.findall(r"(?m)^::([^,]*)", done.stdout)) == (status, annotated), done.stderr
    assert not (tmp_path / "ran").exists()


def test_no_script_has_an_expression_pasted_into_it():
    assert [step for step in ACTION["runs"]["steps"] if "${{" in step.get("run", "")] == []
