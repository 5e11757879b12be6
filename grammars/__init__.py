"""The grammar and the standard library, as data. Private."""
