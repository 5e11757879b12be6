"""Warnings, their explanations and their fixes. Private."""
