"""What stays unevaluated from round to round. Private.

A definition is run lazily, for a few rounds, on unknown input. What piles up on that heap, and piles higher
when the input is longer, is a leak. docs/leaks.md has the method.
"""
