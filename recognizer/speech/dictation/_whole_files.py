"""Transcribing whole files, as the `transcribe` command does: freely, or under a network."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast

from recognizer import InputError
from recognizer.files import read_lines
from recognizer.language import AUTO, base_code
from recognizer.search import UNKNOWN, WordNetwork, read_arpa, read_jsgf
from recognizer.speech._transcriber import NO_HINTS, Ability, GrammarTranscriber, Transcriber
from recognizer.speech._transcript import Transcript
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, audible, audio_blocks
from recognizer.speech.dictation._passages import transcribed
from recognizer.speech.dictation._prepared import in_stretches
from recognizer.speech.identification import shipped_identifier
from recognizer.speech.turns import speech_regions

MAX_LINES = 100_000
_MAX_UTTERANCE_SECONDS = 120
_SHORT_FILE_SECONDS = 15
_MAX_STREAMED_SECONDS = 24 * 3600


class FileTranscript(NamedTuple):
    """What was said in a file."""

    #: As it should be written. A list's line keeps marks that its words lack.
    text: str
    transcript: Transcript
    model_version: str


FileReader = Callable[[Samples], FileTranscript]


def for_lines(path: Path, transcriber: Transcriber, language: str) -> FileReader:
    """Hear each file as the likeliest line of a list. Only silence comes out as none."""
    if len(written := read_lines(path)) > MAX_LINES:
        raise InputError(f"{path}: {len(written):,} lines, and the limit is {MAX_LINES:,}")
    lines: dict[tuple[str, ...], str] = {}
    for line in written:
        if not (tokens := tuple(token for token in line.split() if any(map(str.isalnum, token)))):
            raise InputError(f"{path}: the line {line!r} has nothing that can be said")
        lines.setdefault(tokens, line)
    confined = _under_grammar(transcriber, WordNetwork.of_phrases(lines), language)

    def read(samples: Samples) -> FileTranscript:
        transcript = _one_utterance(confined, samples)
        line = lines.get(tuple(word.text for word in transcript.words), "")
        return FileTranscript(line, transcript, confined.version)

    return read


def for_grammar(path: Path, transcriber: Transcriber, language: str) -> FileReader:
    """Hear each file as a sentence of a JSGF grammar. Any other speech comes out empty."""
    network = read_jsgf(path)
    network.allow_unknown()
    confined = _under_grammar(transcriber, network, language)

    def read(samples: Samples) -> FileTranscript:
        transcript = _one_utterance(confined, samples)
        return FileTranscript(transcript.text, transcript, confined.version)

    return read


def for_ngram(path: Path, transcriber: Transcriber) -> FileReader:
    """Hear each file as dictation, under the n-gram in an ARPA file."""
    return for_dictation(_with_grammars(transcriber).confined_to(read_arpa(path).network()))


def for_dictation(transcriber: Transcriber) -> FileReader:
    """Hear whatever is said in each file, which is cut at its pauses."""

    def read(samples: Samples) -> FileTranscript:
        spans = speech_regions(samples)
        batches = [spans]
        if Ability.ADAPTATION in transcriber.abilities:
            # A short file is one utterance, whose silences show the background to adapt to. A long
            # one may have several voices, so each of its utterances is heard alone.
            is_short = spans and len(samples) < _SHORT_FILE_SECONDS * SAMPLE_RATE_HZ
            batches = [[(0, len(samples))]] if is_short else [[span] for span in spans]
        parts = []
        for batch in batches:
            clips = [audible(samples[start:end]) for start, end in batch]
            heard = transcriber.transcribe(clips, NO_HINTS)
            for (start, _), part in zip(batch, heard, strict=True):
                parts.append(part.shifted(start / SAMPLE_RATE_HZ))
        # Runners-up are readings of one whole utterance, so a longer file has none.
        transcript = parts[0] if len(parts) == 1 else Transcript.joined(parts)
        return FileTranscript(transcript.text, transcript, transcriber.version)

    return read


def for_any_language(transcriber_for: Callable[[str], Transcriber]) -> FileReader:
    """Hear each segment of a file with the transcriber of the language that it is found to be in.

    One that lacks any of the languages that can be identified is refused before a file is read.
    """
    codes = [language.code for language in shipped_identifier().languages]
    transcribers = {code: transcriber_for(code) for code in codes}

    def read(samples: Samples) -> FileTranscript:
        passages = list(transcribed(samples, transcribers.__getitem__, AUTO, with_unread=True))
        seconds = Counter[str]()
        for passage in passages:
            seconds[passage.language] += math.ceil(passage.end - passage.start)
        language = max(seconds, key=seconds.__getitem__, default="")
        words = tuple(word for passage in passages for word in passage.words)
        unread = tuple((passage.start, passage.end) for passage in passages if not passage.words)
        transcript = Transcript(words, language=language, unread=unread)
        version = transcribers[language or codes[0]].version
        return FileTranscript(transcript.text, transcript, version)

    return read


def read_in_stretches(read: FileReader, path: str) -> FileTranscript:
    """Read a file of any length a few minutes at a time, so that memory does not grow with it."""
    parts, offset_seconds = [], 0.0
    for samples in in_stretches(audio_blocks(path, max_seconds=_MAX_STREAMED_SECONDS)):
        part = read(samples)
        parts.append(part._replace(transcript=part.transcript.shifted(offset_seconds)))
        offset_seconds += len(samples) / SAMPLE_RATE_HZ
    if len(parts) == 1:
        return parts[0]
    word_counts = Counter[tuple[str, str]]()
    for _, transcript, version in parts:
        word_counts[transcript.language, version] += len(transcript.words)
    ((language, version), _), *_ = word_counts.most_common()
    whole = replace(Transcript.joined([part.transcript for part in parts]), language=language)
    return FileTranscript(whole.text, whole, version)


def _with_grammars(transcriber: Transcriber) -> GrammarTranscriber:
    if Ability.GRAMMARS not in transcriber.abilities:
        raise InputError(f"{transcriber.version} cannot use a list, a grammar or an n-gram.")
    return cast(GrammarTranscriber, transcriber)


def _under_grammar(transcriber: Transcriber, network: WordNetwork, language: str) -> Transcriber:
    """Confine it, but refuse words that could never be heard, which would silently be left out."""
    able = _with_grammars(transcriber)
    if mute := [word for word in network.words if word != UNKNOWN and not able.can_say(word)]:
        listed = ", ".join(map(repr, mute[:5]))
        raise InputError(f"These words have no pronunciation in {base_code(language)!r}: {listed}.")
    return able.confined_to(network, wide=True)


def _one_utterance(transcriber: Transcriber, samples: Samples) -> Transcript:
    if len(samples) > _MAX_UTTERANCE_SECONDS * SAMPLE_RATE_HZ:
        raise InputError(
            f"A grammar or a list takes files of up to {_MAX_UTTERANCE_SECONDS} seconds."
        )
    (transcript,) = transcriber.transcribe([samples], NO_HINTS)
    return transcript
