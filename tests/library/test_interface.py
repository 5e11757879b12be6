"""Names, types and fixities are GHC's: a difference would be reported to users as their error."""

import shutil
from itertools import dropwhile

import pytest

from strictlens.analysis.modules.exports import family
from strictlens.analysis.modules.fixities import fixity
from strictlens.analysis.modules.members import constructor, constructors, instance_sources, type_declaration
from strictlens.analysis.modules.module import Entity
from strictlens.analysis.syntax import tree
from strictlens.analysis.types.instances import instance
from strictlens.analysis.types.representation import Applied
from strictlens.analysis.types.toplevel import scheme
from strictlens.analysis.types.written import constructor_scheme
from tests.library.contents import ALL, PUBLIC, declared, exports, in_every_version, module_named
from tests.library.described import describe, our_signature, their_signature

MODULES = sorted({*PUBLIC, "Prelude"})


@pytest.fixture(scope="module")
def description():
    if not shutil.which("ghc"):
        pytest.skip("GHC is not installed")
    return describe(MODULES)


@pytest.fixture(scope="module")
def real(description):
    return description.exports


@pytest.fixture(scope="module")
def ours():
    return {(module, entity.kind, entity.name): entity for module in MODULES for entity in exports(module)}


@pytest.fixture(scope="module")
def shared(ours, real):
    """Each entity of ours with what it stands for, once."""
    return list(
        {
            (entity, real[key].original): (entity, real[key]) for key, entity in ours.items() if key in real
        }.values()
    )


def assert_none(faults):
    faults = list(faults)
    assert not faults, f"{len(faults)} faults:\n" + "\n".join(map(str, faults))


def assert_agree(rows):
    assert_none(
        f"{entity.module.name}.{entity}: {own}, but GHC has {theirs}"
        for entity, own, theirs in rows
        if own != theirs
    )


def test_no_module_is_sure_of_a_name_that_ghc_lacks(ours, real):
    assert_none(key for key, entity in ours.items() if key not in real and in_every_version(key[0], entity))


def test_a_definition_is_exported_wherever_ghc_exports_it(ours, real, shared):
    defined = {theirs.original for _, theirs in shared}
    assert_none(key for key, theirs in real.items() if theirs.original in defined and key not in ours)


def test_the_prelude_is_complete(ours, real):
    assert_none(key for key in real if key[0] == "Prelude" and key not in ours)


def test_types_agree_with_their_variables_in_order(shared):
    def compared(entity, theirs):
        own = our_signature(constructor_scheme(entity) if constructor(entity) else scheme(entity))
        if family(entity):
            # The library has no way to give a type or class a kind variable, which would come first.
            theirs = theirs._replace(order=list(dropwhile(lambda variable: variable is None, theirs.order)))
        # GHC's may end sooner: a variable that it inferred takes no type application.
        return entity, own._replace(order=own.order[: len(theirs.order)]), theirs

    typed = [(entity, theirs) for entity, theirs in shared if theirs.form in ("value", "constructor")]
    assert len(typed) > 200
    assert_agree(compared(entity, their_signature(theirs.details)) for entity, theirs in typed)


def test_fixities_agree(shared):
    assert_agree(
        (entity, fixity(entity), tuple(theirs.fixity))
        for entity, theirs in shared
        if entity.kind == "value" and theirs.fixity
    )


def test_a_type_or_class_is_the_same_wherever_ghc_has_it_so(shared):

    originals, entities = {}, {}
    for entity, theirs in shared:
        if theirs.form != "synonym":
            originals.setdefault(entity, set()).add(theirs.original)
            entities.setdefault(theirs.original, set()).add(entity)
    assert_none(
        (entity, found) for entity, found in originals.items() if len(found) > 1 and entity.kind == "type"
    )
    assert_none((one, found) for one, found in entities.items() if len(found) > 1 and one.namespace == "type")


def test_a_synonym_is_one_in_the_library_too(shared):
    assert_agree(
        (entity, isinstance(type_declaration(entity), tree.SynonymDeclaration), theirs.form == "synonym")
        for entity, theirs in shared
        # A kind, and a constraint that always holds, need no definition.
        if entity.kind == "type" and entity.name not in ("Type", "Constraint", "HasCallStack")
    )


def test_a_type_whose_constructors_are_exported_has_the_form_and_strict_fields_of_ghcs(shared):
    visible = {entity for entity, theirs in shared if theirs.form == "constructor"}

    def shape(entity, theirs):
        made = constructors(entity)
        own = [[one.entity.name, list(one.strict)] for one in made if one.entity in visible]
        # A constructor that is not exported stands for all the others.
        listed = [one for one in theirs.details if len(own) == len(made) or one[0] in dict(own)]
        return entity, (made[0].form == "newtype", own), (theirs.form == "newtype", listed)

    assert_agree(
        shape(entity, theirs)
        for entity, theirs in shared
        if theirs.form in ("data", "newtype") and any(one.entity in visible for one in constructors(entity))
    )


def test_ghc_has_every_instance(description, shared):
    originals = {entity: theirs.original for entity, theirs in shared}
    found = [
        instance(entity)
        for name in ALL
        for cls in declared(name, "instance")
        for entity in instance_sources(module_named(name), cls)
    ]
    heads = [
        (one.cls, type_.head) for one in found if one for type_ in one.types if isinstance(type_, Applied)
    ]
    assert_none(
        (cls, head)
        for cls, head in heads
        if isinstance(head, Entity) and {cls, head} <= originals.keys()
        if (originals[cls], originals[head]) not in description.instances
    )
