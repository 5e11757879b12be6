"""Whole abstract functions of Haskell definitions, for saving, hovering and `explain`. Private."""
