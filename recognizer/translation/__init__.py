"""Translates text with Apertium, where that is installed. It is private to the project."""

from recognizer.translation._apertium import LANGUAGE_NAMES, TextTranslator

__all__ = ["LANGUAGE_NAMES", "TextTranslator"]
