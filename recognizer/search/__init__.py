"""The one decoder, with the grammars and n-grams that guide it and the word graphs it returns."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
