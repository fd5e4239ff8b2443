"""The linear actuator: what surrounds a power screw."""
