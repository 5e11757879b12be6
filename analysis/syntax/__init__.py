"""Source text to syntax trees, one top-level declaration at a time. Private."""
