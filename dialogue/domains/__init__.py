"""One package for each thing that callers can talk to."""
