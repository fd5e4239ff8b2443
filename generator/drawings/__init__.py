"""Workshop and assembly sheets. A file here says what a sheet shows; `engine` decides where."""
