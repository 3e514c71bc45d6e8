"""Taking in what people upload. Whatever a header can show to be wrong is refused at once."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import PurePath
from typing import IO, Any, cast

from django.contrib.auth.models import User
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.files import Archive
from recognizer.speech.audio import SoundTrack
from recognizer.speech.exchange import (
    FORMATS_BY_SUFFIX,
    MAX_TRANSCRIPT_BYTES,
    Layer,
    read_corpus_entries,
    read_transcript,
)
from recognizer.speech.speakers import SPEAKER_COUNTS
from webapp.corpora import imports
from webapp.corpora.claims import claim_for_job
from webapp.corpora.models import Corpus
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts import engines, pairing
from webapp.transcripts.audio import MAX_SECONDS
from webapp.transcripts.models import Recording


def add_files(
    corpus: Corpus,
    user: User,
    files: Sequence[File[Any]],
    engine: str,
    add_media: Callable[[Corpus, User, File[Any], str, File[Any] | None], Job],
) -> Iterator[InputError]:
    """Add recordings, each with the transcript of its name, and zipped corpora. Yield faults."""
    transcripts = [file for file in files if _suffix(file) in FORMATS_BY_SUFFIX]
    archives = [file for file in files if _suffix(file) == ".zip"]
    media = [file for file in files if file not in transcripts and file not in archives]
    pairs, faults = pairing.pair(
        [name_of(file) for file in media], [name_of(file) for file in transcripts], corpus.language
    )
    transcript_of = {media[place]: transcripts[other] for place, other in pairs.items()}
    for file in media + archives:
        try:
            if file in archives:
                add_corpus_archive(corpus, user, file)
            else:
                add_media(corpus, user, file, engine, transcript_of.get(file))
        except InputError as error:
            yield error
    yield from faults


def _suffix(file: File[Any]) -> str:
    return PurePath(name_of(file)).suffix.lower()


@transaction.atomic
def add_recording(
    corpus: Corpus,
    user: User,
    media: File[Any],
    engine: str = "",
    transcript: File[Any] | None = None,
    speakers: str = "",
) -> Job:
    """Makes a recording, and starts the job that imports its transcript or transcribes it."""
    engine, speaker_count = engines.chosen_engine(engine), chosen_speaker_count(speakers)
    SoundTrack(cast(IO[bytes], media), name_of(media), MAX_SECONDS)
    layers = layers_of(transcript) if transcript else []
    recording = Recording(
        corpus=corpus, title=name_of(media), uploader=user, original=media, engine=engine
    )
    recording.save()
    if not transcript:
        return transcribe(recording, user, engine, speaker_count)
    return import_transcript(recording, user, transcript, likely_layers(layers, recording))


def add_corpus_archive(corpus: Corpus, user: User, file: File[Any]) -> Job:
    """Checks a zipped corpus's tables, and starts the job that imports it."""
    read_corpus_entries(Archive(cast(IO[bytes], file), name_of(file)))
    return control.start(
        Job(kind="import_corpus", title=name_of(file), corpus=corpus, owner=user, file=file)
    )


@transaction.atomic
def transcribe(
    recording: Recording, user: User, engine: str, speaker_count: int | None = None
) -> Job:
    """Starts the job that transcribes a recording, sparing what people have worked on."""
    claim_for_job(recording)
    recording.engine, recording.learned_words = (
        engines.chosen_engine(engine),
        engines.learned_words(recording.corpus),
    )
    recording.save(update_fields=["engine", "learned_words"])
    job = Job(kind="transcribe", document=recording, owner=user)
    job.arguments = {"speaker_count": speaker_count}
    return control.start(job)


def chosen_speaker_count(field: str) -> int | None:
    """Reads how many people a form says there are. If it is blank, they are to be counted."""
    if field and field not in map(str, SPEAKER_COUNTS):
        limit = {"most": SPEAKER_COUNTS[-1]}
        raise InputError(_("The number of speakers must be from 1 to %(most)s.") % limit)
    return int(field) if field else None


@transaction.atomic
def import_transcript(
    recording: Recording, user: User, file: File[Any], layer_names: Sequence[str]
) -> Job:
    """Starts the job that puts these layers of a transcript in the place of the segments."""
    claim_for_job(recording)
    job = Job(
        kind="import_transcript", title=name_of(file), document=recording, owner=user, file=file
    )
    job.arguments = {"layers": list(layer_names), **imports.seen(recording)}
    return control.start(job)


def layers_of(file: File[Any]) -> list[Layer]:
    """Reads the layers of an uploaded transcript."""
    file.seek(0)
    return read_transcript(file.read(MAX_TRANSCRIPT_BYTES + 1), name_of(file))


def likely_layers(layers: Sequence[Layer], recording: Recording) -> list[str]:
    """Names the layers to import unless the person chooses others.

    A master label file names its parts after the recordings. Tiers are taken for speakers.
    """
    names = [layer.name for layer in layers]
    if (stem := PurePath(recording.title).stem) in names:
        return [stem]
    return [layer.name for layer in layers if layer.cues] or names[:1]
