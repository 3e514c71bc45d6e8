"""Corpora and who may work on them; the segments that people correct, review and search."""
