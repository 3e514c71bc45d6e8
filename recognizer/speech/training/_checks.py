"""Refuses transcribed speech that no recipe could learn from."""

from collections.abc import Mapping, Sequence

from recognizer import InputError
from recognizer.language import Pronunciation

_MIN_SECONDS = 20
_MAX_QUOTED_WORDS = 10


def check_enough(seconds: float) -> None:
    """Raises `InputError` if that much transcribed speech is too little to train on."""
    if seconds < _MIN_SECONDS:
        raise InputError.worded(
            "Too little to train on: %(seconds)s s of transcribed speech, of the %(least)s needed.",
            seconds=int(seconds),
            least=_MIN_SECONDS,
        )


def check_pronounced(lexicon: Mapping[str, Sequence[Pronunciation]], language: str) -> None:
    """Raises `InputError` if any word of a lexicon has no pronunciation."""
    if mute := sorted(word for word, variants in lexicon.items() if not variants):
        raise InputError.worded(
            "These words have no pronunciation in “%(language)s”: %(words)s.",
            language=language,
            words=", ".join(mute[:_MAX_QUOTED_WORDS]) + "…" * bool(mute[_MAX_QUOTED_WORDS:]),
        )
