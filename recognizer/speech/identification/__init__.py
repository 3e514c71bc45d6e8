"""Telling which language is being spoken."""
