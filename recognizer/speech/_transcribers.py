"""Transcribing whole files under a list of lines, a grammar or an n-gram."""

from collections.abc import Callable
from pathlib import Path

from recognizer._errors import InputError
from recognizer._text_files import read_lines
from recognizer.language import Language
from recognizer.search import WordNetwork, read_arpa, read_jsgf
from recognizer.speech._acoustic import AcousticModel
from recognizer.speech._audio import SAMPLE_RATE_HZ, Samples
from recognizer.speech._general_ngram import general_ngram
from recognizer.speech._phone_search import check_pronounceable
from recognizer.speech._recognizer import Recognizer
from recognizer.speech._regions import speech_regions
from recognizer.speech._transcript import Transcript

#: Gives the text as it should be written, and the words behind it.
Transcriber = Callable[[Samples], tuple[str, Transcript]]

MAX_LINES = 100_000
_MAX_UTTERANCE_SECONDS = 120


def for_lines(path: Path, language: Language, model: AcousticModel) -> Transcriber:
    """Whatever is said comes out as the likeliest line, and only silence as none."""
    if len(written := read_lines(path)) > MAX_LINES:
        raise InputError(f"{path}: {len(written):,} lines, and the limit is {MAX_LINES:,}")
    lines: dict[tuple[str, ...], str] = {}
    for line in written:
        if not (tokens := tuple(token for token in line.split() if language.words(token))):
            raise InputError(f"{path}: the line {line!r} has nothing that can be said")
        lines.setdefault(tokens, line)
    network = WordNetwork.of_phrases(lines)
    check_pronounceable(network, language)
    recognizer = Recognizer(network, language, model, wide=True)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        transcript = _one_utterance(recognizer, samples)
        return lines.get(tuple(word.text for word in transcript.words), ""), transcript

    return transcribe


def for_grammar(path: Path, language: Language, model: AcousticModel) -> Transcriber:
    """Speech that the grammar does not allow comes out empty."""
    network = read_jsgf(path)
    check_pronounceable(network, language)
    network.allow_unknown()
    recognizer = Recognizer(network, language, model, wide=True)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        transcript = _one_utterance(recognizer, samples)
        return transcript.text, transcript

    return transcribe


def for_ngram(path: Path | None, language: Language, model: AcousticModel) -> Transcriber:
    ngram = read_arpa(path) if path else general_ngram(language)
    recognizer = Recognizer(ngram.network(), language, model)

    def transcribe(samples: Samples) -> tuple[str, Transcript]:
        parts = [
            (start / SAMPLE_RATE_HZ, recognizer.recognize(samples[start:end]))
            for start, end in speech_regions(samples)
        ]
        if len(parts) == 1:
            transcript = parts[0][1].shifted(parts[0][0])
        else:
            words = (word for offset, part in parts for word in part.shifted(offset).words)
            transcript = Transcript(tuple(words))
        return transcript.text, transcript

    return transcribe


def _one_utterance(recognizer: Recognizer, samples: Samples) -> Transcript:
    if len(samples) > _MAX_UTTERANCE_SECONDS * SAMPLE_RATE_HZ:
        raise InputError(
            f"A grammar or a list takes files of up to {_MAX_UTTERANCE_SECONDS} seconds."
        )
    return recognizer.recognize(samples)
