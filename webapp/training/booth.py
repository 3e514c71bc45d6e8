"""The recording booth: what to read next, and taking in a reading of it."""

import itertools

from django.contrib.auth.models import User
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.audio import SAMPLE_RATE_HZ, Samples, check_levels, resample, to_wav
from recognizer.speech.dictation import align
from tts.building import own_sentences, widest_first
from webapp.corpora import access
from webapp.corpora.history import changing
from webapp.corpora.models import Corpus, Segment, SegmentQuerySet
from webapp.transcripts import audio
from webapp.transcripts.jobs.transcription import new_segment
from webapp.transcripts.models import Recording

#: In place of an engine's name, on the recordings made here.
ENGINE = "booth"
MAX_SECONDS = 20
MAX_CHARACTERS = 160
_MAX_CANDIDATES = 3000
_PROMPTS_AT_ONCE = 30


def readings(corpus: Corpus, user: User) -> SegmentQuerySet:
    """Return the sentences that a person has read aloud for a corpus."""
    return corpus.segments.standing().filter(
        document__recording__engine=ENGINE, document__uploader=user
    )


def prompts(corpus: Corpus, user: User) -> list[str]:
    """Choose the sentences that add most to the sounds that this person has recorded."""
    language = get_language(corpus.language)
    said = set(readings(corpus, user).values_list("text", flat=True))
    imported = (line for text in corpus.texts.iterator() for line in text.sentences.splitlines())
    unread = (
        sentence
        for sentence in itertools.chain(own_sentences(language), imported)
        if sentence not in said and len(sentence) <= MAX_CHARACTERS
    )
    ranked = widest_first(list(itertools.islice(unread, _MAX_CANDIDATES)), language, said)
    return list(itertools.islice(ranked, _PROMPTS_AT_ONCE))


@transaction.atomic
def add_reading(corpus: Corpus, user: User, text: str, samples: Samples, rate_hz: int) -> None:
    """Store a person's reading of a sentence, unless it is badly recorded or says another."""
    check_levels(samples, rate_hz)
    prepared = audio.Prepared.of([resample(samples, rate_hz, SAMPLE_RATE_HZ)], lambda seconds: None)
    index = prepared.index(corpus.language)
    scores = audio.joined_scores(index, prepared.seconds, corpus.language)
    if not (words := align(text.split(), scores, get_language(corpus.language))):
        raise InputError(_("That did not sound like the sentence. Read it again."))
    recording = Recording(
        corpus=corpus,
        title=text,
        uploader=user,
        engine=ENGINE,
        original=ContentFile(to_wav(samples, rate_hz), "wav"),
    )
    prepared.store_in(recording, index)
    status = (
        Segment.Status.APPROVED if access.reviews(user, corpus.pk) else Segment.Status.CORRECTED
    )
    with changing(recording) as change:
        change.add(
            [
                new_segment(
                    0,
                    prepared.seconds,
                    words,
                    speaker=user.username[:100],
                    status=status,
                    is_touched=True,
                )
            ]
        )
