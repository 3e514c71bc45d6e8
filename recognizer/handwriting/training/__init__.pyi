from ._fonts import render_font_lines
from ._hand import LearnedHand, learn_hand
from ._letter_ngram import train_letter_ngram
from ._lines import TranscribedLine, read_transcribed_lines
from ._recipe import HandwritingRecipe

__all__ = [
    "HandwritingRecipe",
    "LearnedHand",
    "TranscribedLine",
    "learn_hand",
    "read_transcribed_lines",
    "render_font_lines",
    "train_letter_ngram",
]
