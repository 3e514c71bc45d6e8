"""Long recordings: cutting, transcribing, aligning and searching them. Private to the project."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
