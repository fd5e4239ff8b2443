"""`pogon serve`: a local page over `sizing` and `generator`, with no calculation of its own."""
