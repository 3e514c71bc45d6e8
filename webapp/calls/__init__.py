"""Calls from the browser, to any domain's line."""
