"""Text search over segments: how words are indexed, their forms, the query and its results."""
