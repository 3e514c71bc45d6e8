"""Taking in media. What has a picture gets its shots found, besides being transcribed."""

import functools
from collections.abc import Iterator, Mapping, Sequence
from typing import IO, Any, cast

from django.contrib.auth.models import User
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from recognizer import InputError
from recognizer.shots import DETECTION_METHODS, VideoTrack, playable_type
from webapp.corpora.claims import claim_for_job
from webapp.corpora.models import Corpus
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.transcripts import intake
from webapp.transcripts.models import Recording
from webapp.videos.models import Video


def takes(file: File[Any]) -> bool:
    """Accepts any file that no other kind of document took, since media goes by many names."""
    return True


def add_files(
    corpus: Corpus, user: User, files: Sequence[File[Any]], choices: Mapping[str, Any]
) -> Iterator[InputError]:
    """Makes a video or a recording of each file, and yields the cause of each refusal."""
    add_media = functools.partial(_add_media, speakers=choices.get("speakers", ""))
    return intake.add_files(corpus, user, files, choices.get("engine", ""), add_media)


@transaction.atomic
def _add_media(
    corpus: Corpus,
    user: User,
    media: File[Any],
    engine: str,
    transcript: File[Any] | None,
    speakers: str,
) -> Job:
    try:
        track = VideoTrack(cast(IO[bytes], media), name_of(media))
    except InputError:
        # It is sound alone, or is refused there for the same cause.
        return intake.add_recording(corpus, user, media, engine, transcript, speakers)
    video = Video(
        corpus=corpus, title=name_of(media), uploader=user, content_type=playable_type(track)
    )
    video.frame_rate, video.sound_start_seconds = float(track.frame_rate), track.sound_start_seconds
    if track.has_sound or transcript:
        video.transcript = Recording.objects.get(
            jobs=intake.add_recording(corpus, user, media, engine, transcript, speakers)
        )
    video.original = video.transcript.original.name if video.transcript else media
    video.save()
    return find_shots(video, user, "default")


@transaction.atomic
def find_shots(video: Video, user: User, method: str) -> Job:
    """Starts a job that finds the shots. Changes that a person has worked on are left alone."""
    if method not in DETECTION_METHODS:
        raise InputError(_("The edit is malformed."))
    claim_for_job(video)
    return control.start(
        Job(kind="find_shots", document=video, owner=user, arguments={"method": method})
    )
