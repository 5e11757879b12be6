"""The abstract interpreter, and the claims drawn from it. Private."""
