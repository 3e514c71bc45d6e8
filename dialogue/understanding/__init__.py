"""From a turn's words to its intent and slots."""
