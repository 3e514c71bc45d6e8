"""The one decoder, with the grammars and n-grams that guide it and the word graphs it returns."""

from recognizer.search._arpa import read_arpa
from recognizer.search._jsgf import read_jsgf
from recognizer.search._network import UNKNOWN, WordNetwork
from recognizer.search._ngram import NGram

__all__ = ["UNKNOWN", "NGram", "WordNetwork", "read_arpa", "read_jsgf"]
