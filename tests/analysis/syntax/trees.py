"""Syntax trees as text, for comparing them, and short views of what the analysis makes of them."""

from strictlens.analysis import analyse
from strictlens.analysis.syntax import tree
from strictlens.analysis.syntax.source import parse

_BRIEF = {"Condition": "expression", "ConstantPattern": "constant"}


def show(value):
    """Without spans or empty fields: `f x` is `(Application f [x])`."""
    if isinstance(value, list):
        return f"[{' '.join(show(item) for item in value)}]"
    if not isinstance(value, tree.Node):
        return str(value)
    kind = type(value).__name__
    if kind in _BRIEF:
        return show(getattr(value, _BRIEF[kind]))
    match value:
        case tree.Variable() | tree.Constructor() | tree.TypeName():
            return f"{value.qualifier}:{value.name}" if value.qualifier else value.name
        case tree.VariablePattern() | tree.TypeVariable():
            return value.name
        case tree.ConstructorPattern(arguments=[]):
            return show(value.constructor)
        case tree.Constant():
            return value.text
        case tree.WildcardPattern():
            return "_"
        case tree.UnknownExpression() | tree.UnknownType():
            return "?"
        case tree.Guarded(guards=[]):
            return show(value.body)
        case tree.RightSide(branches=[only], where=[]):
            return show(only)
    parts = [
        field if content is True else show(content)
        for field in value.__match_args__[2:]
        if (content := getattr(value, field)) and field != "reason"
    ]
    return f"({' '.join([kind, *parts])})"


def in_full(value):
    """Everything, spans included."""
    if isinstance(value, list):
        return [in_full(item) for item in value]
    if isinstance(value, tree.Node):
        return (type(value).__name__, *(in_full(getattr(value, field)) for field in value.__match_args__))
    return value


def snapshot(file):
    chunks = [
        (
            c.text,
            in_full(c.declarations),
            c.problem,
            c.mentions,
            c.setting,
            c.condition,
            c.expansions,
            c.overlap,
        )
        for c in file.chunks
    ]
    return file.text, file.extensions, file.refusal, file.starts, file.plain and file.plain.open_ended, chunks


def nodes(value):
    pending = [value]
    while pending:
        item = pending.pop()
        if isinstance(item, list):
            pending += item
        elif isinstance(item, tree.Node):
            yield item
            pending += [getattr(item, field) for field in item.__match_args__]


def problems(file):
    return [chunk.problem for chunk in file.chunks if chunk.problem]


def declarations(text, *extensions, literate=False):
    """Of a text that must have no problems."""
    file = parse(text, extensions=extensions, literate=literate)
    assert problems(file) == []
    return [declaration for chunk in file.chunks for declaration in chunk.declarations]


def shown(text, *extensions, literate=False):
    return [show(declaration) for declaration in declarations(text, *extensions, literate=literate)]


def body(expression, *extensions):
    """The tree of an expression. Its lines after the first must be indented."""
    (equation,) = declarations(f"it = {expression}", *extensions)
    return show(equation.right)


def left_out(text, *extensions):
    """The stand-ins for whatever cannot be read."""
    chunks = parse(text, extensions=extensions).chunks
    return [one for chunk in chunks for one in chunk.declarations if isinstance(one, tree.UnknownDeclaration)]


def claims(text, **options):
    """For each function that the whole analysis reports, the depth proved of each argument."""
    functions = analyse(text, **options)["functions"]
    return {one["name"]: [argument["depth"] for argument in one["args"]] for one in functions}


def errors(text, **options):
    return [one for one in analyse(text, **options)["diagnostics"] if one["severity"] == "error"]
