"""Names, types and fixities are GHC's: a difference would be reported to users as their error."""

import ast
import json
import shutil
import subprocess
from pathlib import Path

import pytest

from strictlens.analysis.modules.members import constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import fixity
from strictlens.analysis.types.terms import Bound
from strictlens.analysis.types.toplevel import scheme
from strictlens.analysis.types.written import constructor_scheme
from tests.library.contents import PUBLIC, exports


def run_ghc(*commands):
    if not shutil.which("ghc"):
        pytest.skip("GHC is not installed")
    expressions = [word for command in commands for word in ("-e", command)]
    describe = Path(__file__).with_name("Describe.hs")
    done = subprocess.run(
        ["ghc", "-v0", "-w", "-ignore-dot-ghci", str(describe), *expressions],
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.fixture(scope="module")
def described(tmp_path_factory):
    """For each exported name: our entity, and GHC's (original name, fixity, type) or None."""
    ours = [(f"{module}.{entity.name}", entity) for module in PUBLIC for entity in exports(module)]
    requests = tmp_path_factory.mktemp("library") / "requests"
    requests.write_text("".join(f"{entity.kind} {name}\n" for name, entity in ours))
    imports = [f"import qualified {module}" for module in PUBLIC]
    answers = run_ghc(":seti -XTemplateHaskell", *imports, f"$(describe {json.dumps(str(requests))})")
    return [(*one, ast.literal_eval(answer)) for one, answer in zip(ours, answers, strict=True)]


@pytest.fixture(scope="module")
def shared(described):
    return [(name, entity, *real) for name, entity, real in described if real]


def term(type_):
    """As Describe.hs prints a type."""
    if isinstance(type_, Bound):
        return (type_.position,)
    head = (type_.head.name,) if isinstance(type_.head, Entity) else term(type_.head)
    return head + tuple(map(term, type_.arguments))


def signature(entity):
    own = constructor_scheme(entity) if constructor(entity) else scheme(entity)
    return {(cls.name, (position,)) for cls, position in own.constraints}, term(own.body)


def assert_agree(rows):
    wrong = [f"{name}: {ours}, but GHC has {real}" for name, ours, real in rows if ours != real]
    assert not wrong, "\n".join(wrong)


def test_no_module_exports_a_name_that_ghc_lacks(described):
    assert [name for name, _, real in described if not real] == []


def test_the_prelude_is_complete():
    completions = run_ghc("import qualified Prelude", ':complete repl 10000 "Prelude."')[1:]
    real = {json.loads(line).removeprefix("Prelude.") for line in completions}
    assert {entity.name for entity in exports("Prelude")} == real


def test_types_agree_with_their_variables_in_order(shared):
    pairs = [
        (name, signature(entity), (set(real[0]), real[1])) for name, entity, _, _, real in shared if real
    ]
    assert len(pairs) > 1000
    assert_agree(pairs)


def test_fixities_agree(shared):
    values = [(name, fixity(entity), real) for name, entity, _, real, _ in shared if entity.kind == "value"]
    assert_agree(values)


def test_a_type_or_class_is_the_same_wherever_ghc_has_it_so(shared):
    pairs = {(entity, original) for _, entity, original, _, _ in shared if entity.kind == "type"}
    assert len(pairs) == len({entity for entity, _ in pairs}) == len({original for _, original in pairs})
