"""Names, types and fixities are GHC's: a difference would be reported to users as their error."""

import ast
import json
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

from strictlens.analysis.modules.members import constructor
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import fixity
from strictlens.analysis.types.representation import Bound
from strictlens.analysis.types.toplevel import scheme
from strictlens.analysis.types.written import constructor_scheme
from tests.ghc.compiler import HEAP_LIMIT, exported_names
from tests.library.contents import PUBLIC, declared_names, exports


def run_ghc(*commands):
    if not shutil.which("ghc"):
        pytest.skip("GHC is not installed")
    expressions = [word for command in commands for word in ("-e", command)]
    describe = Path(__file__).with_name("Describe.hs")
    done = subprocess.run(
        ["ghc", *HEAP_LIMIT, "-v0", "-w", "-ignore-dot-ghci", str(describe), *expressions],
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


class Real(NamedTuple):
    original: str
    fixity: tuple
    type: tuple | None


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    """What GHC's modules export under any name that the library declares, by (module, namespace, name)."""
    existing = set(exported_names(run_ghc, PUBLIC))
    keys = [
        (module, *name) for module in PUBLIC for name in declared_names() if f"{module}.{name[1]}" in existing
    ]
    requests = tmp_path_factory.mktemp("library") / "requests"
    requests.write_text("".join(f"{namespace} {module}.{name}\n" for module, namespace, name in keys))
    imports = [f"import qualified {module}" for module in PUBLIC]
    answers = run_ghc(":seti -XTemplateHaskell", *imports, f"$(describe {json.dumps(str(requests))})")
    return {
        key: Real(*ast.literal_eval(one)) for key, one in zip(keys, answers, strict=True) if one != "None"
    }


@pytest.fixture(scope="module")
def ours():
    return {(module, entity.kind, entity.name): entity for module in PUBLIC for entity in exports(module)}


@pytest.fixture(scope="module")
def shared(ours, real):
    return [(key, entity, real[key]) for key, entity in ours.items() if key in real]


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
    wrong = [f"{key}: {own}, but GHC has {theirs}" for key, own, theirs in rows if own != theirs]
    assert not wrong, "\n".join(wrong)


def test_no_module_exports_a_name_that_ghc_lacks(ours, real):
    assert [key for key in ours if key not in real] == []


def test_a_definition_is_exported_wherever_ghc_exports_it(ours, real, shared):
    defined = {theirs.original for _, _, theirs in shared}
    assert [key for key, theirs in real.items() if theirs.original in defined and key not in ours] == []


def test_the_prelude_is_complete():
    assert {f"Prelude.{entity.name}" for entity in exports("Prelude")} == set(
        exported_names(run_ghc, ["Prelude"])
    )


def test_types_agree_with_their_variables_in_order(shared):
    typed = [(key, entity, theirs.type) for key, entity, theirs in shared if theirs.type]
    assert len(typed) > 1000
    # The library gives IArray and MArray their first parameter only.
    assert_agree(
        (key, signature(entity), ({constraint[:2] for constraint in context}, body))
        for key, entity, (context, body) in typed
    )


def test_fixities_agree(shared):
    assert_agree(
        (key, fixity(entity), theirs.fixity) for key, entity, theirs in shared if entity.kind == "value"
    )


def test_a_type_or_class_is_the_same_wherever_ghc_has_it_so(shared):
    pairs = {(entity, theirs.original) for _, entity, theirs in shared if entity.kind == "type"}
    assert len(pairs) == len({entity for entity, _ in pairs}) == len({original for _, original in pairs})
