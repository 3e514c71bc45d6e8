"""Handwritten pages: uploading, reading, correcting and exchanging them."""
