"""What a generated expression can see."""

from typing import NamedTuple


class Variable(NamedTuple):
    name: str
    type: tuple
    # A signature fixes its type, so that a class constraint on it is never ambiguous.
    anchored: bool = False


class Scope(NamedTuple):
    variables: tuple = ()
    # Earlier functions, and recursive calls on smaller arguments.
    forms: tuple = ()
    # The enclosing signature's type variable, if it has one, and the classes demanded of it.
    rigid: tuple = ()
    given: tuple = ()

    def bind(self, variables):
        hidden = {variable.name for variable in variables}
        kept = tuple(variable for variable in self.variables if variable.name not in hidden)
        return self._replace(variables=kept + tuple(variables))

    def offer(self, *forms):
        return self._replace(forms=self.forms + forms)
