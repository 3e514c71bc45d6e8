"""Makes a voice from recordings. It is private: `locutorio train voice` is its interface."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
