"""Moving pictures of an assembly."""
