"""What we hear in a clip for ourselves: where there is a voice, and which phones it says."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from recognizer.language import Language
from recognizer.search import Beam, Decoder, Topology, WordNetwork, build_graph
from recognizer.speech._transcriber import MAX_PACKED_SAMPLES
from recognizer.speech.audio import SAMPLE_RATE_HZ, Frames, Samples
from recognizer.speech.decoding import frame_scores, spellings, with_unknown
from recognizer.speech.models import SCORE_SECONDS, load_acoustic_model
from recognizer.speech.turns import ACTIVITY_WINDOW_SAMPLES, speech_activity

FRAME_SAMPLES = round(SCORE_SECONDS * SAMPLE_RATE_HZ)

_EVEN_RMS = 0.1
_FAINTEST_RMS = 1e-4
# A clip's level is that of its loud frames, so that its pauses do not count.
_LEVEL_QUANTILE = 0.9
# A second. A fainter stretch that lasts so long is another voice, and not a weak syllable.
_TURN_FRAMES = 33
_MAX_LEVEL_RATIO = 3.0
_VOICE_MARGIN_FRAMES = 8
# Our model misses phones in hard speech, so where there is a voice no phone scores below this.
_VOICED_FLOOR = -5.0
_SILENT_FLOOR = -11.0
# These make words spread over the voice, and not across pauses, even where no phone is clear.
_PAUSE_IN_VOICE_SCORE = -0.15
_SILENCE_IN_WORD_SCORE = -0.5
_PAUSE_SHAPE = np.hanning(11)


@dataclass(frozen=True, eq=False)
class Evidence:
    """A stretch of audio, and what is heard in each of its frames of `SCORE_SECONDS`."""

    #: Brought to one loudness, since a large model passes over a voice that is fainter than others.
    samples: Samples
    #: For the decoder: of a pause, each of a language's phones, any word, and a blank in a word.
    scores: Frames
    #: The probabilities of the blank and of each of the language's phones.
    posteriors: Frames
    #: The probability that a frame is within speech.
    voice: Frames

    @classmethod
    def of(cls, clip: Samples, language: Language) -> "Evidence":
        """Listen to a clip."""
        samples = np.pad(clip, (0, -len(clip) % FRAME_SAMPLES if len(clip) else FRAME_SAMPLES))
        count = len(samples) // FRAME_SAMPLES
        activity = np.append(speech_activity(samples), 0.0)
        voice = activity[np.arange(count) * FRAME_SAMPLES // ACTIVITY_WINDOW_SAMPLES]
        samples = _evened(samples, voice)
        posteriors = load_acoustic_model().score(samples).in_language(language)
        # The network leaves out a last frame that it has only part of.
        blanks = np.eye(posteriors.shape[1], dtype=np.float32)[[0] * count]
        posteriors = np.concatenate([posteriors, blanks])[:count]
        floor = _SILENT_FLOOR + (_VOICED_FLOOR - _SILENT_FLOOR) * voice
        scores = np.maximum(frame_scores(posteriors)[:, :-1], floor[:, None])
        in_word = scores[:, 0] + _SILENCE_IN_WORD_SCORE * (1 - voice)
        scores[:, 0] += _PAUSE_IN_VOICE_SCORE * voice
        scores = np.column_stack([with_unknown(scores), in_word]).astype(np.float32)
        return cls(samples, scores, posteriors, voice)

    @classmethod
    def joined(cls, parts: "Sequence[Evidence]") -> "Evidence":
        """Put stretches end to end."""
        columns = zip(*((p.samples, p.scores, p.posteriors, p.voice) for p in parts), strict=True)
        return cls(*map(np.concatenate, columns))

    def between(self, first_frame: int, last_frame: int) -> "Evidence":
        """Return the part from one frame up to another."""
        frames = slice(first_frame, last_frame)
        samples = self.samples[first_frame * FRAME_SAMPLES : last_frame * FRAME_SAMPLES]
        return Evidence(samples, self.scores[frames], self.posteriors[frames], self.voice[frames])

    def pieces(self) -> Iterator["Evidence"]:
        """Cut it, where there is least speech, into pieces that fit a window."""
        start, most = 0, MAX_PACKED_SAMPLES // FRAME_SAMPLES
        while self.frame_count - start > most:
            frames = slice(start + most // 2, start + most)
            speech = np.convolve(self.voice[frames] + self.phones[frames], _PAUSE_SHAPE, "valid")
            cut = frames.start + int(speech.argmin()) + len(_PAUSE_SHAPE) // 2
            yield self.between(start, cut)
            start = cut
        yield self.between(start, self.frame_count)

    def searched(
        self,
        network: WordNetwork,
        language: Language,
        beam: Beam,
        text_of: Callable[[str], str] = str,
    ) -> Decoder:
        """Search it for a network's words. `text_of` gives the text that each one stands for."""
        unknown, in_word = self.scores.shape[1] - 2, self.scores.shape[1] - 1
        topology = Topology.ctc(unknown + 1)
        topology.columns[1:unknown, 1], topology.columns[unknown] = in_word, unknown
        graph = build_graph(network, lambda word: spellings(language, text_of(word)), topology)
        decoder = Decoder(graph, beam)
        decoder.feed(self.scores)
        return decoder

    @property
    def frame_count(self) -> int:
        """Its length."""
        return len(self.scores)

    @property
    def phones(self) -> Frames:
        """The probability that each frame has a phone."""
        return 1 - self.posteriors[:, 0]

    @property
    def phone_count(self) -> float:
        """The expected number of phones."""
        return float(self.phones.sum())

    @property
    def voiced_seconds(self) -> float:
        """How much of it the voice detector takes for speech."""
        return float(self.voice.sum() * SCORE_SECONDS)


def _evened(samples: Samples, voice: Frames) -> Samples:
    """Bring a clip to the usual loudness, and any far fainter or louder turn in it near to that."""
    levels = samples.reshape(-1, FRAME_SAMPLES).std(axis=1).clip(_FAINTEST_RMS)
    usual = np.quantile(levels, _LEVEL_QUANTILE)
    # Closing fills the dips between syllables, and keeps the step from one voice to the next.
    turns = ndimage.grey_closing(levels, (_TURN_FRAMES,))
    is_voiced = ndimage.binary_dilation(voice > 0.5, iterations=_VOICE_MARGIN_FRAMES)
    wanted = turns.clip(is_voiced * usual / _MAX_LEVEL_RATIO, usual * _MAX_LEVEL_RATIO)
    middles = (np.arange(len(levels)) + 0.5) * FRAME_SAMPLES
    gains = np.interp(np.arange(len(samples)), middles, wanted / turns * _EVEN_RMS / usual)
    return np.asarray(np.clip(samples * gains, -1, 1), np.float32)
