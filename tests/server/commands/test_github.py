import re
from urllib.parse import unquote

from strictlens.analysis.facts import Diagnostic, Fix, Note, Span
from strictlens.analysis.facts.lines import Lines
from strictlens.server.commands import github


def commands(output):
    """As GitHub's runner takes them apart."""
    found = []
    for line in output.splitlines():
        name, properties, message = re.fullmatch(r"::(\w+) (.*?)::(.*)", line).groups()
        pairs = (pair.split("=", 1) for pair in properties.split(","))
        found.append((name, {key: unquote(value) for key, value in pairs}, unquote(message)))
    return found


def test_the_text_of_users_stays_text(monkeypatch):
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    path, message = "a,line=9::b%0A\n::error::.hs", "100%25\n::add-mask::x \x1b[2J\r"
    notes, fixes = (Note(Span(3, 4), "here"),), (Fix("Bang it", (), False),)
    diagnostic = Diagnostic("lazy-accumulator", "hint", Span(1, 4), message, "f", notes, fixes)
    assert commands(github.findings(path, Lines("ab\ncd"), [diagnostic])) == [
        (
            "notice",
            {"file": path, "line": "1", "endLine": "2", "title": "strictlens (lazy-accumulator)"},
            "100%25\n::add-mask::x \\x1b[2J\\r\nLine 2: here\nFix: Bang it",
        )
    ]


def test_only_annotations_are_printed_with_paths_from_the_workspace(strictlens, tree, tmp_path):
    tree({"p/A.hs": "f = misspelt\n", "p/B.hs": "import Unheard.Of\n"})
    strictlens.folder = tmp_path / "p"
    done = strictlens("check", "--format", "github", ".", "##[x]", env={"GITHUB_WORKSPACE": str(tmp_path)})
    place = {"file": "p/A.hs", "line": "1", "endLine": "1", "col": "5", "endColumn": "13"}
    assert commands(done.stdout) == [
        ("error", {**place, "title": "strictlens (unknown-name)"}, "`misspelt` is not in scope"),
        ("error", {"file": "p/##[x]", "title": "strictlens"}, "no such file or directory"),
    ]
    assert (done.returncode, "##[" in done.stderr) == (2, False)
