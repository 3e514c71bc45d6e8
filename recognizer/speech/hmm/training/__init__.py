"""The recipes `gmm`, `hybrid` and `mllr`."""
