"""The analyser never reports on the library, so a slip there would quietly turn into an unknown."""

import re
from graphlib import TopologicalSorter

import pytest

from strictlens.analysis.core.definitions import definitions_in, lowered, written_signature
from strictlens.analysis.modules.imports import header, imports
from strictlens.analysis.modules.members import instance_sources
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.modules.scope import resolve
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.toplevel import implemented_method, inferred
from tests.library.contents import ALL, PUBLIC, chunks, declared, module_named

_HEADING = re.compile(r"^(module|import) ", re.MULTILINE)
_TEXT = re.compile(r"""--.*|^#.*|\{-.*-\}|'\\?.'|"[^"\n]*\"""", re.MULTILINE)
_CAPITALISED = re.compile(r"(?<![\w.'])(?:([A-Z][\w.]*)\.)?([A-Z][\w']*#*)(?![\w.'#])")


def definitions(name):
    module = module_named(name)
    return list(dict.fromkeys(entity for chunk in chunks(name) for entity in definitions_in(module, chunk)))


def faults(entity):
    definition, typing = lowered(entity), inferred(entity).typing
    if definition.skipped:
        yield definition.skipped
    if entity.kind == "value" and not written_signature(entity):
        yield "it has no signature"
    if entity.kind != "value" and not implemented_method(entity):
        yield "it is not a method of the class"
    for gap in filter(None, [*definition.gaps, *typing.gaps, typing.mismatch]):
        yield gap.reason


@pytest.mark.parametrize("name", ALL)
def test_every_definition_parses_and_types(name):
    assert [chunk.text for chunk in chunks(name) if chunk.problem] == []
    assert [f"{entity}: {fault}" for entity in definitions(name) for fault in faults(entity)] == []


@pytest.mark.parametrize("name", ALL)
def test_every_capitalised_name_is_known(name):
    module = module_named(name)
    code = "\n".join(chunk.text for chunk in chunks(name) if not _HEADING.search(chunk.text))
    mentioned = set(_CAPITALISED.findall(_TEXT.sub("", code)))
    assert not [
        (qualifier, one)
        for qualifier, one in sorted(mentioned)
        if not any(isinstance(resolve(module, kind, qualifier, one), Entity) for kind in ("type", "value"))
    ]


@pytest.mark.parametrize("name", ALL)
def test_every_instance_is_understood(name):
    sources = [one for cls in declared(name, "instance") for one in instance_sources(module_named(name), cls)]
    assert [entity for entity in sources if not instance(entity)] == []


@pytest.mark.parametrize("name", PUBLIC)
def test_every_listed_export_exists(name):
    module = module_named(name)
    items = [item for item in header(module).exports or () if item.kind != "module"]
    listed = [(item.kind, item.name) for item in items]
    listed += [("value", member) for item in items for member in item.members or ()]
    assert [key for kind, key in listed if not isinstance(resolve(module, kind, "", key), Entity)] == []


def test_no_imports_form_a_cycle():
    graph = {name: {one.module for one in imports(module_named(name))} for name in ALL}
    assert len(list(TopologicalSorter(graph).static_order())) >= len(ALL)
