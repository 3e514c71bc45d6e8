"""The recipes, on AN4's test speakers, with a trigram of its training text."""

import functools
import subprocess
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.signal import sosfilt

from recognizer.learning import Outcome, error_rate, estimate_error_rate
from recognizer.search._arpa import format_arpa
from recognizer.speech import load_acoustic_model, read_audio
from recognizer.speech.audio import SAMPLE_RATE_HZ, at_speed, resample, to_pcm16
from recognizer.speech.dictation import ScorerTranscriber, for_dictation, for_lines
from recognizer.speech.hmm import HmmModel, HmmRecognizer, bands_of
from recognizer.speech.hmm._mllr import MATRICES
from recognizer.speech.hmm.training import train_gmm
from recognizer.speech.hmm.training._data import outcomes, read_spoken
from recognizer.speech.hmm.training._hybrid import hybrid_of
from recognizer.speech.training import CorpusWriter, fine_tune
from tests.benchmarks.common import (
    CACHE,
    SPANISH,
    TELEPHONE_FILTER,
    Figure,
    held_out,
    peer,
    scored_words,
)
from tests.benchmarks.data import shared
from tts.building import own_sentences

GMM = CACHE / "an4-gmm"
EPOCHS = 12


@functools.cache
def an4(split):
    return read_spoken([shared("data/speech/en-an4.zip")], split)[0]


def with_interval(name, found, **target):
    error = estimate_error_rate(found)
    return Figure(f"{name} (95%: {error.low:.1%} to {error.high:.1%})", error.value, **target)


def trained_gmm():
    train_gmm([shared("data/speech/en-an4.zip")], CACHE / "checkpoints" / "an4-gmm", GMM)
    return HmmModel.load(GMM)


def measure():
    started = time.process_time()
    gmm = trained_gmm()
    yield Figure(
        "Training gmm, processor time",
        (time.process_time() - started) / 60,
        "{:.1f} min",
        at_most=10,
    )
    plain = outcomes(gmm, an4("test"), "none")
    yield with_interval("WER, gmm, each utterance alone", plain, at_most=0.12)
    yield with_interval("PocketSphinx's own model, the same n-gram", _pocketsphinx(gmm))
    hybrid, _ = hybrid_of(
        an4("train"), gmm, "cross-entropy", 2 * EPOCHS, 0, CACHE / "checkpoints" / "an4-hybrid"
    )
    yield with_interval(
        f"hybrid of {2 * EPOCHS} epochs, each utterance alone",
        found := outcomes(hybrid, an4("test")),
    )
    yield Figure(
        "Errors saved by the hybrid", 1 - error_rate(found) / error_rate(plain), at_least=0.2
    )
    yield from adaptation(gmm)
    yield from fine_tuning()


def _telephone(samples):
    band = sosfilt(TELEPHONE_FILTER, samples)
    return band + np.random.default_rng(0).normal(0, band.std() / 10, len(band))


def _shorter_throat(samples):
    return at_speed(
        resample(samples, SAMPLE_RATE_HZ, round(SAMPLE_RATE_HZ / 1.18)), SAMPLE_RATE_HZ, 1 / 1.18
    )


def adaptation(gmm):
    """Unsupervised, on all of a speaker's utterances, unless it says otherwise."""
    conditions = {
        "matched": np.array,
        "telephone band with hiss": _telephone,
        "formants 18% higher": _shorter_throat,
    }
    for condition, change in conditions.items():
        rows = [
            replace(row, bands=bands_of(np.float32(change(clip.samples()))))
            for row, clip in zip(an4("test"), held_out("en-an4"), strict=True)
        ]
        base = error_rate(outcomes(gmm, rows, "none"))
        yield Figure(f"WER, {condition}: not adapted", base)
        for method in ("vtln", "fmllr", *(f"mllr-{matrix}" for matrix in MATRICES)):
            yield Figure(method, error := error_rate(outcomes(gmm, rows, method)))
            if method == "mllr-block":
                yield Figure(
                    "Errors saved by it",
                    1 - error / base,
                    at_least=None if condition == "matched" else 0.15,
                )
        yield Figure(
            "mllr-block, supervised, on the speaker's other utterances",
            error_rate(list(_supervised(gmm, rows))),
        )


def _supervised(gmm, rows):
    recognizer = HmmRecognizer(gmm)
    for speaker in {row.speaker for row in rows}:
        own = [row for row in rows if row.speaker == speaker]
        for fold in range(4):
            texts = [None if n % 4 == fold else row.words for n, row in enumerate(own)]
            heard = recognizer.recognize_speaker([row.bands for row in own], "mllr-block", texts)
            yield from (
                Outcome("", speaker, r.words, h.text.split())
                for r, h in zip(own[fold::4], heard[fold::4], strict=True)
            )


def _pocketsphinx(gmm):
    with tempfile.TemporaryDirectory() as folder:
        (ngram := Path(folder, "an4.arpa")).write_text(format_arpa(gmm.ngram))
        entries = (
            f"{word}{f'({n + 1})' * bool(n)} {' '.join(phones)}\n"
            for word, variants in gmm.lexicon.items()
            for n, phones in enumerate(variants)
        )
        (lexicon := Path(folder, "an4.dict")).write_text("".join(entries))
        decoder = peer("pocketsphinx==5.1.1").Decoder(
            lm=str(ngram), dict=str(lexicon), loglevel="FATAL"
        )
    found = []
    for row, clip in zip(an4("test"), held_out("en-an4"), strict=True):
        decoder.start_utt()
        decoder.process_raw(to_pcm16(clip.samples()), full_utt=True)
        decoder.end_utt()
        found.append(
            Outcome(
                "", row.speaker, row.words, decoder.hyp().hypstr.split() if decoder.hyp() else []
            )
        )
    return found


def fine_tuning():
    """eSpeak stands for a speaker unlike any that the model has heard."""
    sentences = own_sentences(SPANISH)
    tested, words = sentences[::4], held_out("es-words-test")
    said = {
        s: subprocess.check_output(
            ["espeak-ng", "-v", "es", "--stdout", "--stdin"], input=s.encode()
        )
        for s in sentences
    }
    with tempfile.TemporaryDirectory() as name:
        corpus = CorpusWriter(folder := Path(name))
        for sentence in (each for each in sentences if each not in tested):
            corpus.add(said[sentence], ".wav", "espeak", "es", sentence)
        fine_tune(
            [folder], load_acoustic_model(), EPOCHS, 0, folder / "checkpoint", folder / "model"
        )
        for title, model in (
            ("before", load_acoustic_model()),
            ("after", load_acoustic_model(folder / "model")),
        ):
            transcriber = ScorerTranscriber(model, SPANISH)
            dictate = for_dictation(transcriber)
            found = [
                Outcome("", "", scored_words(s), scored_words(dictate(read_audio(said[s]))[0]))
                for s in tested
            ]
            yield Figure(
                f"Fine-tuning on {corpus.count} synthetic sentences: that voice's WER, {title}",
                error_rate(found),
            )
            one_of = for_lines(shared("data/speech/es-words-500.txt"), transcriber, "es")
            right = [
                scored_words(one_of(row.samples())[0]) == scored_words(row.text) for row in words
            ]
            yield Figure(f"Other speakers, es-words-test, {title}", np.mean(right))
