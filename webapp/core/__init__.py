"""What every app stands on: the home folder, storage, limits, errors, logs and metrics."""
