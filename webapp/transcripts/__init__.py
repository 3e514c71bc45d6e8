"""Recordings: uploading, transcribing, correcting and exchanging them."""
