"""The core of a pulley or gear: its hub, and what joins that to the rim."""
