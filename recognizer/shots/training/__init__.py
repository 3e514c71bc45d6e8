"""Training the shot model on edits assembled from footage that has no cuts."""
