"""Whisper within our checks, on whole recordings: against faster-whisper, and on what trips it."""

import time

import numpy as np
from faster_whisper import BatchedInferencePipeline, WhisperModel

from recognizer.speech import SAMPLE_RATE_HZ, read_audio
from recognizer.speech.dictation import WhisperTranscriber, for_dictation
from tests.benchmarks.common import Figure, held_out, word_error_rate
from tests.benchmarks.data import shared
from tests.benchmarks.doubts import are_right
from tests.benchmarks.sounds import tune
from tests.benchmarks.talks import trimmed
from tests.caller import silence
from tests.reference import converted_whisper

_TURNS = 30
_QUIETER_DB = 30
_MARKED_SHARE = 0.2
# The sentences are unrelated, so those before are no help. Without time stamps it skips many.
_PEER_OPTIONS = {
    "plain": {"condition_on_previous_text": False},
    "batched": {"batch_size": 4, "without_timestamps": False},
}


def measure():
    rows = held_out("es-sentences-test")
    yield from against_faster_whisper(rows)
    yield from lost_turns(rows)
    yield from text_without_speech()


def reader(name):
    return for_dictation(WhisperTranscriber(converted_whisper(name), name, "es"))


def peer_reader(name, options):
    """faster-whisper on one core, with its voice detector, word times and beam of five."""
    model = WhisperModel(str(converted_whisper(name)), compute_type="int8", cpu_threads=1)
    pipeline = BatchedInferencePipeline(model) if "batch_size" in options else model

    def read(samples):
        segments, _ = pipeline.transcribe(
            samples, language="es", vad_filter=True, word_timestamps=True, **options
        )
        return [word for segment in segments for word in segment.words]

    return read


def against_faster_whisper(rows):
    """Loading the weights is not timed, for either. Loading our n-gram and phone model is."""
    samples = np.concatenate([row.samples() for row in rows])
    said, seconds = " ".join(row.text for row in rows), len(samples) / SAMPLE_RATE_HZ
    read = reader("whisper-small")
    started = time.process_time()
    heard = read(samples)
    our_seconds, our_errors = time.process_time() - started, word_error_rate([said], [heard.text])
    yield Figure(
        f"es-sentences-test as one file of {seconds:.0f} s, Whisper small, WER", our_errors
    )
    yield Figure("Its processor time", our_seconds / seconds, "{:.2f} × real time")
    yield Figure("Stretches left unread", len(heard.transcript.unread), "{}")
    yield from doubts(said, heard.transcript.words)

    for name, options in _PEER_OPTIONS.items():
        peer = peer_reader("whisper-small", options)
        started = time.process_time()
        errors = word_error_rate([said], ["".join(word.word for word in peer(samples))])
        spent = time.process_time() - started
        yield Figure(f"faster-whisper's {name} pipeline, WER", errors)
        yield Figure("Its processor time", spent / seconds, "{:.2f} × real time")
        yield Figure("Our errors against its", our_errors / errors, "{:.2f} ×", at_most=0.99)
        yield Figure("Our speed against its", spent / our_seconds, "{:.2f} ×", at_least=1.3)


def doubts(said, words):
    is_right = are_right(said, words)
    chances = np.array([word.confidence for word in words])
    is_marked = np.array([word.is_doubtful for word in words])
    least_sure = np.argsort(chances, kind="stable")[: round(_MARKED_SHARE * len(words))]
    wrong_count = (~is_right).sum()
    found = (~is_right[least_sure]).sum() / wrong_count
    yield Figure(f"Of {wrong_count} wrong words, in the least sure fifth", found, at_least=0.75)
    yield Figure("Words marked as doubtful", is_marked.mean())
    yield Figure("Wrong words that are marked", is_marked[~is_right].mean())
    yield Figure("Mean confidence", chances.mean())
    yield Figure("Words that are right", is_right.mean())


def lost_turns(rows):
    """With Whisper base, which loses turns more readily than small. Every other turn is quiet.

    Most pauses are too short to end a segment, so loud and quiet turns are heard together.
    """
    chance, rows = np.random.default_rng(0), rows[:_TURNS]
    clips = [np.append(trimmed(row.samples()), silence(chance.uniform(0.1, 1))) for row in rows]
    gains = np.resize([0.5, 0.5 * 10 ** (-_QUIETER_DB / 20)], _TURNS)
    talk = np.concatenate([c * g / np.abs(c).max() for c, g in zip(clips, gains, strict=True)])
    talk = np.float32(talk + chance.normal(0, 1e-4, len(talk)))
    edges_seconds = np.cumsum([0, *map(len, clips)]) / SAMPLE_RATE_HZ

    def lost(times):
        """A turn is lost if it gets fewer than half as many words as it has."""
        counts, _ = np.histogram(np.mean(times, axis=1), edges_seconds)
        return (2 * counts < [len(row.text.split()) for row in rows]).sum()

    words = reader("whisper-base")(talk).transcript.words
    ours = lost([(word.start_seconds, word.end_seconds) for word in words])
    yield Figure(f"Of {_TURNS} loud and quiet turns, those lost", ours, "{}", at_most=0)
    words = peer_reader("whisper-base", _PEER_OPTIONS["plain"])(talk)
    yield Figure("By faster-whisper", lost([(word.start, word.end) for word in words]), "{}")


def text_without_speech():
    chance, read = np.random.default_rng(0), reader("whisper-small")
    peer = peer_reader("whisper-small", _PEER_OPTIONS["plain"])
    film = read_audio(shared("data/video/big-buck-bunny.mp4"))
    sounds = {
        "silence and hiss": [silence(30), np.float32(chance.normal(0, 0.05, 30 * SAMPLE_RATE_HZ))],
        "music": [tune(60, chance), film],
        "noise": [np.concatenate([row.samples() for row in held_out("noise")])],
    }
    for name, files in sounds.items():
        heard = [read(samples).transcript for samples in files]
        seconds = sum(map(len, files)) / SAMPLE_RATE_HZ
        words = sum(len(each.words) for each in heard)
        yield Figure(f"Words written for {seconds:.0f} s of {name}", words, "{}", at_most=0)
        yield Figure("Stretches of it marked unread", sum(len(e.unread) for e in heard), "{}")
        yield Figure("Words by faster-whisper", sum(len(peer(each)) for each in files), "{}")
