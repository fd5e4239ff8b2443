"""Power screws with their nuts."""
