"""Recognition engines. Nothing here knows of Django."""

from recognizer._errors import FileError, InputError
from recognizer._registry import EngineRegistry, PluginError, Registry

__all__ = ["EngineRegistry", "FileError", "InputError", "PluginError", "Registry"]
