import pytest

from strictlens.server.packages import headers

PACKAGE = """\
name: p
library
  hs-source-dirs: src
  exposed-modules: A
  include-dirs: include ../shared ../../outside
  ghc-options: -Imore
  if os(linux)
    include-dirs: linux
  else
    include-dirs: other
"""


@pytest.fixture
def included(folder):
    folder.write(
        {"project/p/p.cabal": PACKAGE, "project/cabal.project": "packages: p", "outside/secret.h": "no"}
    )

    def texts(lines, files):
        folder.write({f"project/p/{name}": text for name, text in files.items()})
        return dict(folder.project().source(str(folder.path / "project/p/src/A.hs"), lines).build.headers)

    return texts


@pytest.mark.parametrize(
    ("lines", "files", "expected"),
    [
        ('#include "a.h"', {"src/a.h": "beside", "include/a.h": "far"}, {"a.h": "beside"}),
        ("#  include <a.h>", {"src/a.h": "beside", "include/a.h": "far", "more/a.h": ""}, {"a.h": "far"}),
        ('#include "a.inc"', {"more/a.inc": "by option"}, {"a.inc": "by option"}),
        ('#include "a.h"', {"../shared/a.h": "of the project"}, {"a.h": "of the project"}),
        (
            '#include "x/a.h"',
            {"include/x/a.h": '#include "b.h"', "include/x/b.h": "#include <x/a.h>"},
            {"x/a.h": '#include "b.h"', "b.h": "#include <x/a.h>"},
        ),
        ('#include "a.h"', {"linux/a.h": "one", "other/a.h": "another"}, {}),
        ('#include "a.h"', {"linux/a.h": "only here"}, {}),
        ('#include "a.h"\n#include <a.h>', {"src/a.h": "beside", "include/a.h": "far"}, {}),
        ('#include "secret.h"\n#include "../../../outside/secret.h"\n#include "a\0.h"', {}, {}),
        ('#include "a.h"', {"src/a.h": b"\0", "include/a.h": "far"}, {}),
    ],
)
def test_which_headers_are_read(included, lines, files, expected):
    assert included(lines, files) == expected


def test_no_link_or_absolute_path_leads_outside(folder, included):
    secret = folder.path / "outside/secret.h"
    included("", {"include/inner.h": "yes"})
    (folder.path / "project/p/include/link.h").symlink_to(secret)
    (folder.path / "project/p/include/near.h").symlink_to("inner.h")
    assert included(f'#include "link.h"\n#include "{secret}"\n#include "near.h"', {}) == {"near.h": "yes"}


def test_a_package_outside_the_project_keeps_to_itself(folder, included):
    folder.write({"project/cabal.project": "packages: other"})
    assert included('#include "a.h"', {"../shared/a.h": "of the project"}) == {}


def test_limits(included):
    chain = {f"include/{n}.h": f'#include "{n + 1}.h"' for n in range(headers.MAX_HEADERS + 1)}
    assert len(included('#include "50.h"', chain)) == headers.MAX_HEADERS - 49
    assert included('#include "0.h"', {}) == {}
    assert included('#include "a.h"', {"src/a.h": "x" * (headers.MAX_CHARACTERS + 1)}) == {}
