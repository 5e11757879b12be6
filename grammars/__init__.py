"""The grammar of the language, and its tables. Private."""
