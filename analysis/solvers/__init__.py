"""Least fixpoints. The solvers know nothing of Haskell. Private."""
