"""The readers that languages share: each works from tables that a language fills in."""
