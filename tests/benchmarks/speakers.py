"""Who spoke, in assembled talks and real meetings, beside Resemblyzer with spectral clustering."""

import itertools
import time
import warnings
import zipfile

import numpy as np
from sklearn.cluster import SpectralClustering
from sklearn.metrics import roc_curve

from recognizer.speech import SAMPLE_RATE_HZ, read_audio
from recognizer.speech.speakers import load_voice_encoder, speaker_turns
from recognizer.speech.turns import speech_activity
from tests.benchmarks.common import Figure, held_out, peer
from tests.benchmarks.data import shared
from tests.benchmarks.talks import Talk, assembled_talk, people_in

_TALKS_OF_EACH_SIZE = 3
_PEER_WINDOWS_PER_SECOND = 2
_TIMED_METHODS = ("count not given", "Resemblyzer, count given")
# Resemblyzer is installed without what it depends on, so these are too.
_PEER_NEEDS = [
    "decorator==5.2.1",
    "soundfile==0.13.1",
    "audioread==3.1.0",
    "pooch==1.8.2",
    "librosa==0.11.0",
]


def measure():
    common_voice = [
        row
        for name in ("es-sentences-test", "ca-sentences", "en-sentences")
        for row in held_out(name)
    ]
    pools = [
        people_in(rows, 2) for rows in (common_voice, held_out("en-an4"), held_out("en-learners"))
    ]
    chance = np.random.default_rng(0)
    talks = [
        assembled_talk(people, count, chance)
        for people in pools
        for count in (1, 2, 3, 4)
        for _ in range(_TALKS_OF_EACH_SIZE)
    ]
    resemblyzer = Resemblyzer()
    yield from _figures(f"{len(talks)} assembled talks", talks, 0.05, resemblyzer)
    yield from _figures("meetings", list(_meetings()), 0.2, resemblyzer)
    for name, voiceprint in (
        ("ours", load_voice_encoder().voiceprint),
        ("Resemblyzer", resemblyzer.voiceprint),
    ):
        rate = np.mean([_equal_error_rate(people, voiceprint) for people in pools])
        yield Figure(f"Equal error rate, one sentence against one: {name}", rate)


def _figures(name, talks, target, resemblyzer):
    methods = {
        "count not given": lambda talk: speaker_turns([talk.samples]),
        "count given": lambda talk: speaker_turns([talk.samples], talk.speaker_count),
        "Resemblyzer, count given": resemblyzer.turns,
        "everything given to one speaker": lambda talk: [],
    }
    seconds = sum(len(talk.samples) for talk in talks) / SAMPLE_RATE_HZ
    for method, turns_of in methods.items():
        started = time.process_time()
        found = list(map(turns_of, talks))
        spent = time.process_time() - started
        right, by_anyone, by_each = sum(map(Talk.right_and_spoken_seconds, talks, found))
        at_most = target if method == "count not given" else None
        yield Figure(
            f"Speech to the wrong speaker, {name}: {method}", 1 - right / by_anyone, at_most=at_most
        )
        if by_each > by_anyone:
            yield Figure("The same, counting each of those who speak at once", 1 - right / by_each)
        if at_most:
            counts = [len({turn.speaker for turn in turns}) for turns in found]
            is_right = np.equal(counts, [talk.speaker_count for talk in talks])
            yield Figure(f"The count is right, {name}", is_right.mean())
        if method in _TIMED_METHODS:
            yield Figure(f"One core, {name}: {method}", spent / seconds, "{:.3f} × real time")


def _meetings():
    with zipfile.ZipFile(shared("data/speech/meetings.zip")) as archive:
        for name in sorted(name for name in archive.namelist() if name.endswith(".rttm")):
            rows = [line.split() for line in archive.read(name).decode().splitlines()]
            turns = [(float(row[3]), float(row[3]) + float(row[4]), row[7]) for row in rows]
            yield Talk(read_audio(archive.read(name.replace(".rttm", ".opus"))), turns)


def _equal_error_rate(people, voiceprint):
    prints = [(name, voiceprint(clip)) for name, clips in people.items() for clip in clips[:5]]
    pairs = [(one == other, a @ b) for (one, a), (other, b) in itertools.combinations(prints, 2)]
    accepted_strangers, accepted_owners, _ = roc_curve(*zip(*pairs, strict=True))
    return np.maximum(accepted_strangers, 1 - accepted_owners).min()


class Resemblyzer:
    """Its embeddings of the windows that have speech, in as many clusters as there are people."""

    def __init__(self):
        for requirement in _PEER_NEEDS:
            peer(requirement)
        peer("webrtcvad-wheels==2.0.14", "webrtcvad")
        with warnings.catch_warnings(action="ignore"):
            self._package = peer("resemblyzer==0.1.4")
        # torch reads only tensors from its pickle, by default.
        self._encoder = self._package.VoiceEncoder("cpu", verbose=False)
        # It compiles at first use, which is not timed.
        self._encoder.embed_utterance(np.ones(SAMPLE_RATE_HZ, np.float32))

    def voiceprint(self, samples):
        return self._encoder.embed_utterance(self._package.preprocess_wav(samples))

    def turns(self, talk):
        samples = self._package.normalize_volume(talk.samples, -30, increase_only=True)
        _, embeddings, windows = self._encoder.embed_utterance(
            np.float32(samples), return_partials=True, rate=_PEER_WINDOWS_PER_SECOND
        )
        activity = speech_activity(samples)
        scale = len(activity) / len(samples)
        kept = [
            index
            for index, window in enumerate(windows)
            if activity[round(window.start * scale) : round(window.stop * scale)].mean() > 0.4
        ]
        if not 1 < talk.speaker_count < len(kept):
            return []
        clustering = SpectralClustering(talk.speaker_count, affinity="precomputed", random_state=0)
        speakers = clustering.fit_predict(embeddings[kept] @ embeddings[kept].T)
        middles = [(windows[i].start + windows[i].stop) / 2 / SAMPLE_RATE_HZ for i in kept]
        return list(zip(middles, middles, speakers, strict=True))
