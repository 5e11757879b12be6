"""The C preprocessor, run for every possible build at once. Private."""
