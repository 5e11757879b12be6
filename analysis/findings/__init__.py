"""Diagnostics: one file for each code, made after solving. Private."""
