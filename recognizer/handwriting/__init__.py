"""Handwritten pages: finding their lines, reading them, and completing a person's corrections."""
