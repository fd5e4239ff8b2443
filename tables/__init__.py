"""CSV data only; `sources.csv` says where each table comes from."""
