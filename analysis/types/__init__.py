"""Type inference, which also decides the instance behind each class method. Private."""
