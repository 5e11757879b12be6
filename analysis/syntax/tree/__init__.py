"""The syntax tree.

`start` and `end` count code points from the start of the enclosing chunk, so a declaration
that merely moves keeps its tree. Names carry no parentheses or backticks. The built-in
constructors are spelled `()`, `[]`, `:`, `(,)`, `(#,#)`, `(#_|#)` and, in types, `->` and `(#|#)`.
Operator chains stay flat, because fixities depend on other declarations.
"""

# ruff: noqa: F403 - every node is known as `tree.Name`, whichever file holds it
from strictlens.analysis.syntax.tree.base import *
from strictlens.analysis.syntax.tree.declarations import *
from strictlens.analysis.syntax.tree.expressions import *
from strictlens.analysis.syntax.tree.patterns import *
from strictlens.analysis.syntax.tree.types import *
