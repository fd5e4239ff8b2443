"""Reading and validating what people type."""
