"""Modules, scopes and the declarations that names stand for. Private."""
