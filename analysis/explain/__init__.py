"""Reasons and sentences: what the hover and `explain` say. Private."""
