"""Short views of what becomes of a text under CPP, given what is known of its builds."""

from strictlens.analysis.engine.thread import run_deep
from strictlens.analysis.facts.sources import Bounds, Build, Source
from strictlens.analysis.syntax.source import parse
from strictlens.analysis.workspace import Workspace

# As from a package file that could be read.
PACKAGE = Build(bounds=(Bounds("base", (4, 14)),))
ANY_BUILD = Build()


def opened(text, build=ANY_BUILD, extensions=("CPP",), **modules):
    def find(_key, _importer, name):
        return Source(name, modules[name], extensions=("CPP",)) if name in modules else None

    return Workspace(find).open(Source("Main", text, False, extensions, build))


def functions(text, *given, **named):
    def work():
        document = opened(text, *given, **named)
        return [one for definition in document.definitions() for one in document.functions(definition)]

    return run_deep(work)


def claims(text, *given, **named):
    """For each function, a word for each argument."""
    found = functions(text, *given, **named)
    return {one.name: " ".join(argument.proved.depth or "-" for argument in one.arguments) for one in found}


def seen(text, build=ANY_BUILD):
    """The text of each chunk, with single spaces."""
    file = parse(text, extensions=("CPP",), build=build)
    assert file.refusal is None
    return [" ".join(chunk.text.split()) for chunk in file.chunks]
