"""Hidden Markov models of phones, scored by Gaussian mixtures or by a network."""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
