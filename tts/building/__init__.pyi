from ._build import build_voice
from ._script import balanced_script, coverage, own_sentences, render_script, widest_first

__all__ = [
    "balanced_script",
    "build_voice",
    "coverage",
    "own_sentences",
    "render_script",
    "widest_first",
]
