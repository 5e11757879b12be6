"""Finite lattices. They know nothing of Haskell. Private."""
