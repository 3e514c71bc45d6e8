"""Recognition engines. Nothing here knows of Django."""

from recognizer._errors import InputError

__all__ = ["InputError"]
