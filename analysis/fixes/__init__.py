"""Edits that make something strict. Private."""
