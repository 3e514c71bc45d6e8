"""Recognition engines. Nothing here knows of Django."""

from recognizer._errors import FileError, InputError

__all__ = ["FileError", "InputError"]
