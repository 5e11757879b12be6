"""Seeded data types, and values of them with one part undefined.

A field is INT, the name of a data type, or a container around a field: `("list", "T1")`.
"""

from typing import NamedTuple

INT = "Int"
CONTAINERS = {"list": "[{}]", "maybe": "(Maybe {})", "pair": "(Int, {})"}


class Constructor(NamedTuple):
    name: str
    fields: list
    strict: list[bool]


def written(field):
    return field if isinstance(field, str) else CONTAINERS[field[0]].format(written(field[1]))


def core(field):
    return field if isinstance(field, str) else core(field[1])


class Types:
    def __init__(self, rng, count):
        self.rng, self.constructors, self.groups = rng, {}, []
        while len(self.constructors) < count:
            first = len(self.constructors)
            group = [f"T{first + i}" for i in range(rng.choice([1, 1, 1, 2]))]
            is_recursive = len(group) > 1 or rng.random() < 0.75
            earlier = list(self.constructors)
            for position, name in enumerate(group):
                following = group[position - 1] if is_recursive else None
                self.constructors[name] = self._declared(name, following, group, earlier)
            self.groups.append(group)

    def _declared(self, name, following, group, earlier):
        """The first constructor can end a value, and the last leads to the `following` type."""
        rng, count = self.rng, self.rng.choice([1, 2, 2, 3, 5] if following else [2, 3, 5])

        def element():
            return rng.choice([INT] * 6 + [("list", INT), *earlier[-2:]])

        def recursive(type, can_end):
            if can_end:
                return (rng.choice(["list", "maybe"]), rng.choice([type, type, ("pair", type)]))
            return rng.choice([type] * 5 + [(container, type) for container in CONTAINERS])

        found = []
        for tag in range(count):
            fields = [element() for _ in range(rng.choice([0, 1, 1, 2]))]
            if following and tag:
                fields += [recursive(rng.choice(group), False) for _ in range(rng.randint(0, 1))]
            if following and tag == count - 1:
                fields.append(recursive(following, tag == 0))
            rng.shuffle(fields)
            found.append(Constructor(f"{name}C{tag}", fields, [rng.random() < 0.12 for _ in fields]))
        return found

    def declarations(self):
        def declared(one):
            marked = (
                "!" * strict + written(field) for field, strict in zip(one.fields, one.strict, strict=True)
            )
            return " ".join([one.name, *marked])

        return [
            f"data {name} = {' | '.join(map(declared, own))} deriving Show"
            for name, own in self.constructors.items()
        ]

    def group_of(self, name):
        return next(group for group in self.groups if name in group)

    def sample(self, field, size):
        """A tree of (format, field, children)."""
        rng = self.rng
        if field == INT:
            return str(rng.randint(0, 2)), field, []
        if isinstance(field, str):
            chosen = rng.choice(self.constructors[field] if size > 0 else self.constructors[field][:1])
            form = f"({chosen.name}{' {}' * len(chosen.fields)})"
            return form, field, [self.sample(one, size - 1) for one in chosen.fields]
        container, inner = field
        if container == "pair":
            return "({}, {})", field, [self.sample(INT, 0), self.sample(inner, size)]
        if size < 0 or rng.random() < 0.35:
            return "[]" if container == "list" else "Nothing", field, []
        if container == "maybe":
            return "(Just {})", field, [self.sample(inner, size)]
        return "({} : {})", field, [self.sample(inner, size), self.sample(field, size - 1)]

    def flawed(self, name, count):
        """For `spine` and for `elements`, up to so many values that are not defined that far."""
        group, found = self.group_of(name), {"spine": {}, "elements": {}}

        def holes(tree):
            form, _, children = tree
            for position, child in enumerate(children):
                inner = [("@", child[1]), *(holes(child) if core(child[1]) in group else ())]
                for text, field in inner:
                    parts = [text if i == position else shown(one) for i, one in enumerate(children)]
                    yield form.format(*parts), field

        for size in [1, 2, 3] * 6:
            for text, field in holes(self.sample(name, size)):
                found["spine" if core(field) in group else "elements"][text.replace("@", "undefined")] = None
                if field == name and self.rng.random() < 0.2:
                    found["spine"][f"(endless (\\more -> {text.replace('@', 'more')}))"] = None
        chosen = {shape: self.rng.sample(list(own), min(count, len(own))) for shape, own in found.items()}
        return {"spine": chosen["spine"], "elements": chosen["spine"] + chosen["elements"]}


def shown(tree):
    form, _, children = tree
    return form.format(*map(shown, children))
