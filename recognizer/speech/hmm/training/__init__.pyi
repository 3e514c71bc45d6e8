from ._adaptation import adapt_gmm
from ._gmm import train_gmm
from ._hybrid import train_hybrid

__all__ = ["adapt_gmm", "train_gmm", "train_hybrid"]
