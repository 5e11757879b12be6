"""The ways in which an expression is proved to hang."""
