"""Translating a recording: into English by Whisper, from the sound, or else by Apertium."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from recognizer.speech import Transcriber
from recognizer.translation import TextTranslator
from webapp.corpora.history import changing
from webapp.corpora.models import Segment
from webapp.jobs.stages import Part, Progress
from webapp.transcripts import audio, engines, exports, translations
from webapp.transcripts.jobs.preparation import RecordingStage
from webapp.transcripts.models import Recording, Translation

_ENGLISH = "en"
_SEGMENTS_IN_A_PART = 40


class Translate(RecordingStage[list[Translation]]):
    """Translates the segments that need it. What people corrected stays as they left it."""

    @property
    def language(self) -> str:
        return str(self.job.arguments["language"])

    def parts(self) -> list[Part]:
        rows = translations.by_segment(self.recording, self.language)
        keys = [
            str(segment.pk)
            for segment in exports.written_segments(self.recording)
            if not (row := rows.get(segment.pk)) or row.needs_redoing(segment)
        ]
        firsts = range(0, len(keys), _SEGMENTS_IN_A_PART)
        return [{"segments": keys[first : first + _SEGMENTS_IN_A_PART]} for first in firsts]

    def work(self, part: Part, progress: Progress) -> list[Translation]:
        by_language = defaultdict(list)
        for segment in self.recording.segments.standing().filter(pk__in=part["segments"]):
            by_language[segment.language or self.recording.language].append(segment)
        made = []
        for source, segments in by_language.items():
            for segment, (text, model) in zip(segments, self._texts(segments, source), strict=True):
                made.append(
                    Translation(
                        segment=segment, source_text=segment.text, text=text, model_version=model
                    )
                )
                progress(len(made) / len(part["segments"]))
        return made

    def store(self, result: list[Translation]) -> None:
        recording = self.recording
        with changing(recording):
            rows = recording.translations.filter(
                language=self.language, segment__in=[each.segment_id for each in result]
            )
            rows.filter(is_corrected=False).delete()
            corrected = set(rows.values_list("segment", flat=True))
            fresh = [each for each in result if each.segment_id not in corrected]
            for each in fresh:
                each.recording, each.language = recording, self.language
                each.version = recording.version
            Translation.objects.bulk_create(fresh)
        if result:
            self.job.model_version = result[0].model_version

    def _texts(self, segments: Sequence[Segment], source: str) -> Iterator[tuple[str, str]]:
        """Yields each segment's translation, and the name of what made it."""
        if listener := self._listener(source):
            for segment in segments:
                clip = audio.samples_of(self.recording, segment.start, segment.end)
                heard = listener.transcribe([clip] if len(clip) else [])
                yield " ".join(each.text for each in heard), listener.version
        else:
            translator = TextTranslator(source, self.language)
            for text in translator.translate_each([segment.text for segment in segments]):
                yield text, translator.version

    def _listener(self, source: str) -> Transcriber | None:
        """Returns the default engine or else an installed Whisper, if one can translate this."""
        has_sound = self.recording.audio and self.recording.notice != Recording.Notice.TYPED
        if self.language != _ENGLISH or source == _ENGLISH or not has_sound:
            return None
        return engines.load_translator("", source)


STAGES = [Translate]
