"""Putting callers through to people, and taking messages for them."""
