"""Decoding a corpus's checked speech, and sending back for review what does not match its text."""

import uuid

from rapidfuzz.distance import Levenshtein

from recognizer.language import get_language
from recognizer.search import estimate_ngram
from recognizer.speech import Recognizer
from recognizer.speech.dictation import align_speech
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress, Stage
from webapp.registry import live
from webapp.training import rows
from webapp.training.jobs.subjects import corpus_of
from webapp.training.models import Snapshot
from webapp.transcripts import audio

_SUSPECT_WORD_ERROR = 0.4
_DOUBTFUL_FIT = 0.7
_MAX_SENTENCES = 5000

#: For each suspect: the version of it that was heard, and the confidence left in it.
_Suspects = dict[uuid.UUID, tuple[int, float]]


class Audit(Stage[_Suspects]):
    """Finds the checked segments whose sound does not match their text.

    They are decoded under an n-gram of the texts themselves, so that a right one is easy to hear.
    """

    def work(self, part: Part, progress: Progress) -> _Suspects:
        corpus = corpus_of(self.job)
        language = get_language(corpus.language)
        model = live.phone_scorer(corpus.language)
        checked = rows.checked_segments(corpus, Snapshot.Medium.SPEECH, is_approved_only=False)
        segments = list(
            checked.filter(document__split="train", document__language__istartswith=language.code)
        )
        suspects = {}
        for first in range(0, len(segments), _MAX_SENTENCES):
            said = {
                segment: language.words(segment.text)
                for segment in segments[first : first + _MAX_SENTENCES]
            }
            recognizer = Recognizer(
                estimate_ngram((words, 1.0) for words in said.values()).network(), language, model
            )
            for done, (segment, words) in enumerate(said.items(), first):
                samples = audio.samples_of(segment.document.recording, segment.start, segment.end)
                if not samples.any():
                    # It was typed in a call.
                    continue
                heard = recognizer.recognize(samples).text.split()
                aligned = align_speech(words, samples, model, language) or []
                fit = sum(word.confidence for word in aligned) / max(len(aligned), 1)
                if not aligned or (
                    Levenshtein.normalized_distance(words, heard) >= _SUSPECT_WORD_ERROR
                    and fit < _DOUBTFUL_FIT
                ):
                    suspects[segment.pk] = segment.version, fit / 2
                progress(done / len(segments))
        return suspects

    def store(self, result: _Suspects) -> None:
        count = 0
        for suspect in Segment.objects.filter(pk__in=result).select_related("document"):
            with changing(suspect.document) as change:
                segment = Segment.objects.get(pk=suspect.pk)
                version_heard, confidence = result[suspect.pk]
                if segment.edited_version <= version_heard:
                    before = segment.content()
                    segment.status = Segment.Status.PENDING
                    segment.confidence = confidence
                    change.save(segment, before)
                    count += 1
        self.job.result = {"suspects": count}
