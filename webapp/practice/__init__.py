"""Pronunciation practice: teachers' lists, and learners' graded attempts."""
