"""Telling a transcribed recording's speakers apart, and cutting segments where they change."""

import contextlib
import itertools
import uuid
from collections import Counter
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from recognizer.speech import Word
from recognizer.speech.audio import Samples, SoundTrack
from recognizer.speech.speakers import word_speakers
from webapp.corpora.history import changing
from webapp.corpora.models import Operation, Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts import audio
from webapp.transcripts.jobs.preparation import RecordingStage
from webapp.transcripts.models import Recording


@dataclass(frozen=True)
class Heard:
    """Who says each word of a segment, as the segment was at one version."""

    edited_version: int
    speakers: list[int]

    @property
    def main_speaker(self) -> int:
        """Returns the number of whoever says most of the words."""
        return Counter(self.speakers).most_common(1)[0][0]


class NameSpeakers(RecordingStage[dict[uuid.UUID, Heard]]):
    """Names the speaker of each segment that has none. What a person worked on is never cut."""

    weight = 2

    def work(self, part: Part, progress: Progress) -> dict[uuid.UUID, Heard]:
        # Late, because the web process imports this module, and must not pay for torch.
        import torch

        torch.set_num_threads(1)
        segments = list(self.recording.segments.standing().defer("search"))
        words = [_timed_words(segment) for segment in segments]
        with contextlib.closing(self._stereo()) as stereo:
            speakers = iter(
                word_speakers(
                    self._sound(progress),
                    list(itertools.chain(*words)),
                    self.job.arguments.get("speaker_count"),
                    stereo,
                )
            )
        return {
            segment.pk: Heard(segment.edited_version, list(itertools.islice(speakers, len(own))))
            for segment, own in zip(segments, words, strict=True)
        }

    def store(self, result: dict[uuid.UUID, Heard]) -> None:
        if not result:
            Recording.objects.filter(pk=self.recording.pk, notice="").update(
                notice=Recording.Notice.NO_SPEECH
            )
        with changing(self.recording, kind=Operation.Kind.RECOGNITION) as change:
            standing = self.recording.segments.standing()
            segments = [each for each in standing.defer("search") if each.pk in result]
            names = _names(segments, result)
            mixed = [each for each in segments if _is_to_be_cut(each, result[each.pk])]
            change.swap(mixed)
            change.add(
                piece for each in mixed for piece in _pieces(each, result[each.pk].speakers, names)
            )
            for number, name in names.items():
                keys = [key for key, heard in result.items() if heard.main_speaker == number]
                change.update_quietly(standing.filter(pk__in=keys, speaker=""), speaker=name)

    def _sound(self, progress: Progress) -> Iterator[Samples]:
        for start, end in audio.chunks_of(self.recording):
            yield audio.samples_of(self.recording, start, end)
            progress(end / self.recording.seconds)

    def _stereo(self) -> Generator[Samples, None, None]:
        if self.recording.original:
            with self.recording.original.open("rb") as file:
                yield from SoundTrack(file, self.recording.title, audio.MAX_SECONDS).stereo_blocks()


def _timed_words(segment: Segment) -> list[Word]:
    """Returns a segment's words, or one blank that stands for all of it if it has none."""
    return list(map(Word.from_json, segment.words)) or [Word("", segment.start, segment.end, 0)]


def _is_to_be_cut(segment: Segment, heard: Heard) -> bool:
    is_as_heard = segment.edited_version == heard.edited_version
    is_nobodys = not segment.is_touched and not segment.speaker
    return is_as_heard and is_nobodys and len(set(heard.speakers)) > 1


def _pieces(
    segment: Segment, speakers: Sequence[int], names: Mapping[int, str]
) -> Iterator[Segment]:
    """Yields a segment for each run of one speaker's words. Together they span the original."""
    words = _timed_words(segment)
    changes = [at for at in range(1, len(words)) if speakers[at] != speakers[at - 1]]
    cuts = [round((words[at - 1].end_seconds + words[at].start_seconds) / 2, 3) for at in changes]
    for (first, last), (start, end) in zip(
        itertools.pairwise([0, *changes, len(words)]),
        itertools.pairwise([segment.start, *cuts, segment.end]),
        strict=True,
    ):
        piece = Segment(start=start, end=end, speaker=names[speakers[first]])
        piece.language, piece.model_version = segment.language, segment.model_version
        piece.set_words(words[first:last])
        yield piece


def _names(segments: Sequence[Segment], heard: Mapping[uuid.UUID, Heard]) -> dict[int, str]:
    """Names each voice as its segments are already named, or else by the next free number."""
    votes = Counter(
        (number, segment.speaker)
        for segment in segments
        if segment.speaker
        for number in heard[segment.pk].speakers
    )
    names: dict[int, str] = {}
    for (number, name), _count in votes.most_common():
        if name not in names.values():
            names.setdefault(number, name)
    taken = {segment.speaker for segment in segments}
    numbered = (_("Speaker %(number)s") % {"number": number} for number in itertools.count(1))
    free = (name for name in numbered if name not in taken)
    voices = sorted({number for each in heard.values() for number in each.speakers})
    return {number: names.get(number) or next(free) for number in voices}
