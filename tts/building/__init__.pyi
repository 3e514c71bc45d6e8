from ._build import build_voice
from ._script import balanced_script, own_sentences, pair_coverage, render_script, widest_first

__all__ = [
    "balanced_script",
    "build_voice",
    "own_sentences",
    "pair_coverage",
    "render_script",
    "widest_first",
]
