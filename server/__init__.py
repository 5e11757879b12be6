"""The language server and the command line. Private: use the `strictlens` command."""
