"""The commands `check` and `explain`, and the forms in which they print."""
