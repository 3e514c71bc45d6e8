"""Handwritten pages: finding their lines, reading them, and completing a person's corrections."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
