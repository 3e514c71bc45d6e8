"""Grading how a known text was pronounced."""
