"""Installed as `generator.examples`, since the page of `pogon serve` starts from the two schemes."""
