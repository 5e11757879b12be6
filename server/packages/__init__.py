"""What the package files around a module say of its build and its imports. `project` is the way in."""
