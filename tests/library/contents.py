"""What the library's files declare, as the analyser reads them."""

from functools import cache

from strictlens.analysis.modules.library import BASE, EXTENSIONS, library_module
from strictlens.analysis.modules.module import Entity, index_keys
from strictlens.analysis.modules.scope import exported
from strictlens.analysis.syntax.source import parse
from strictlens.library import library_files, library_paths

PUBLIC = sorted(library_paths().keys() - {"Base"})
ALL = ["Base", *PUBLIC]


def module_named(name):
    return BASE if name == "Base" else library_module(name)


@cache
def chunks(name):
    return [chunk for text in library_files(name) for chunk in parse(text, extensions=EXTENSIONS).chunks]


def declarations(name):
    return [declaration for chunk in chunks(name) for declaration in chunk.declarations]


@cache
def declared_names():
    namespaces = {"type": "type", "member": "value", "signature": "value"}
    keys = [key for name in ALL for declaration in declarations(name) for key in index_keys(declaration)]
    return sorted({(namespaces[role], name) for role, name in keys if role in namespaces})


@cache
def exports(name):
    """Each entity that a public module exports."""
    found = [exported(module_named(name), namespace, one) for namespace, one in declared_names()]
    return [entity for entity in found if isinstance(entity, Entity)]
