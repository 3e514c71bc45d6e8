from ._arpa import parse_arpa, read_arpa, write_arpa
from ._decoder import Beam, Decoder
from ._graph import PAUSE, PAUSE_UNIT, SearchGraph, Topology, build_graph
from ._jsgf import read_jsgf
from ._jsgf_syntax import NOTHING, Choice, Expansion, Reference, Repetition, Series, parse_expansion
from ._kneser_ney import estimate_ngram
from ._network import UNKNOWN, WordNetwork
from ._ngram import START, NGram
from ._word_graph import Edge, WordGraph

__all__ = [
    "NOTHING",
    "PAUSE",
    "PAUSE_UNIT",
    "START",
    "UNKNOWN",
    "Beam",
    "Choice",
    "Decoder",
    "Edge",
    "Expansion",
    "NGram",
    "Reference",
    "Repetition",
    "SearchGraph",
    "Series",
    "Topology",
    "WordGraph",
    "WordNetwork",
    "build_graph",
    "estimate_ngram",
    "parse_arpa",
    "parse_expansion",
    "read_arpa",
    "read_jsgf",
    "write_arpa",
]
