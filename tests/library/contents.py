"""What the library's files declare, as the analyser reads them.

STRICTLENS_MODULES is a regular expression that limits the tests to the modules whose names it matches.
"""

import os
import re
from functools import cache

from strictlens.analysis.modules.library import BASE, EXTENSIONS, library_module
from strictlens.analysis.modules.module import Entity, index_keys
from strictlens.analysis.modules.scope import _exported, _offer, exported
from strictlens.analysis.syntax.source import parse
from strictlens.library import library_files, library_paths

ALL = sorted(name for name in library_paths() if re.search(os.environ.get("STRICTLENS_MODULES", ""), name))
# A module under `Base.` is shared by models, and is no module of GHC's.
EVERY_PUBLIC = sorted(name for name in library_paths() if name.partition(".")[0] != "Base")
PUBLIC = [name for name in EVERY_PUBLIC if name in ALL]


def module_named(name):
    return BASE if name == "Base" else library_module(name)


@cache
def chunks(name):
    return [chunk for text in library_files(name) for chunk in parse(text, extensions=EXTENSIONS).chunks]


def declarations(name):
    return [declaration for chunk in chunks(name) for declaration in chunk.declarations]


def declared(name, *roles):
    return {key for one in declarations(name) for role, key in index_keys(one) if role in roles}


@cache
def exports(name):
    """Each entity that a public module exports in some version."""
    module = module_named(name)
    # A pattern synonym's matcher has a name that cannot be written.
    names = sorted(one for one in _offer(module).names if " " not in one)
    found = [exported(module, kind, one) for one in names for kind in ("type", "value")]
    return [entity for entity in found if isinstance(entity, Entity)]


def in_every_version(name, entity):
    return _exported(module_named(name), entity.kind, entity.name) is entity
