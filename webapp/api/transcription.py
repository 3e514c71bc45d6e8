"""The job behind OpenAI's transcriptions and translations.

It has no corpus, and is deleted once it is answered or its client has left.
"""

import functools
import itertools
import statistics
import string
from collections.abc import Iterable, Iterator, Sequence

from recognizer import InputError
from recognizer.language import AUTO, LANGUAGES, base_code, get_language
from recognizer.speech import Ability, Hints, Transcriber, Word
from recognizer.speech.audio import Samples, SoundTrack
from recognizer.speech.dictation import (
    BEST,
    Passage,
    chunk_spans,
    read_prepared,
    spoken_language,
    transcribed,
)
from recognizer.speech.exchange import Cue, Script
from recognizer.speech.speakers import word_speakers
from webapp.api.openai.answers import DIARIZED, Spans, answer_body
from webapp.jobs.models import Job
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.audio import Prepared
from webapp.transcripts.engines import load_transcriber, load_translator

MAX_SECONDS = 1800
_DEFAULT_LANGUAGE = "es"


class TranscribeRequest(Stage[tuple[Script, Spans]]):
    """Transcribes or translates the file that came with a request.

    The job's result has the texts heard so far as `said`, and in the end the answer's `body`.
    """

    def work(self, part: Part, progress: Progress) -> tuple[Script, Spans]:
        engine_in = functools.cache(self._engine_in)
        hints = Hints(self.job.arguments["prompt"].split())
        with self.job.file.open("rb") as file:
            track = SoundTrack(file, self.job.title, MAX_SECONDS)
            prepared = Prepared.of(track.blocks(), lambda seconds: progress(0))
            passages: list[Passage] = []
            unread: Spans = []
            with prepared.wav:
                language = self._language(samples for _, samples in _chunks(prepared, progress))
                for start, samples in _chunks(prepared, progress):
                    heard = transcribed(
                        samples, engine_in, language, start, hints, with_unread=True
                    )
                    for passage in heard:
                        if passage.words:
                            passages.append(passage)
                            self._tell(passages)
                        else:
                            unread.append((passage.start, passage.end))
                        progress(passage.end / prepared.seconds)
                sound = (samples for _, samples in _chunks(prepared, lambda share: progress(1)))
                cues = self._cues(passages, sound, track)
        language = statistics.mode(
            [p.language for p in passages] or [language.replace(AUTO, _DEFAULT_LANGUAGE)]
        )
        models = [engine_in(language).version]
        return Script(self.job.title, prepared.seconds, language, cues, models), unread

    def store(self, result: tuple[Script, Spans]) -> None:
        script, unread = result
        self.job.model_version = script.models[0]
        body = answer_body(script, unread, self.job.arguments["format"], self._task)
        self.job.result["body"] = body

    @property
    def _task(self) -> str:
        return str(self.job.arguments.get("task", "transcribe"))

    def _engine_in(self, language: str) -> Transcriber:
        name = self.job.arguments["engine"]
        if self._task == "transcribe":
            return load_transcriber(name, language)
        if not (translator := load_translator(name, language)):
            raise InputError(f"{name} cannot translate. Install a Whisper such as whisper-small.")
        return translator

    def _language(self, sound: Iterable[Samples]) -> str:
        """Return the language that was asked for, or else the one that is spoken first."""
        asked = str(self.job.arguments["language"])
        if asked == AUTO or base_code(asked) in LANGUAGES:
            return asked
        among = [asked] if asked else list(map(base_code, self.job.arguments["among"]))
        listener = load_transcriber(self.job.arguments["engine"], _DEFAULT_LANGUAGE)
        if Ability.IDENTIFICATION not in listener.abilities:
            # Such an engine is given only installed languages, and a Whisper chooses among them.
            among = [get_language(code).code for code in among]
            listener = load_transcriber(BEST, _DEFAULT_LANGUAGE)
            if Ability.IDENTIFICATION not in listener.abilities:
                return among[0] if among else _DEFAULT_LANGUAGE
            among = among or list(LANGUAGES.names())
        for samples in sound:
            if known := spoken_language(samples, listener):
                if not (likeliest := [code for code in known if not among or code in among]):
                    raise InputError(f"The language {among[0]!r} is not supported.")
                return likeliest[0]
        return _DEFAULT_LANGUAGE

    def _cues(
        self, passages: Sequence[Passage], sound: Iterable[Samples], track: SoundTrack
    ) -> list[Cue]:
        if self.job.arguments["format"] != DIARIZED:
            return [Cue(p.start, p.end, _text(p.words), words=p.words) for p in passages]
        words = [word for passage in passages for word in passage.words]
        count = self.job.arguments["speakers"]
        return _cues_by_speaker(passages, word_speakers(sound, words, count, track.stereo_blocks()))

    def _tell(self, passages: Sequence[Passage]) -> None:
        """Show a client that streams what has been heard so far."""
        said = [_text(passage.words) for passage in passages]
        Job.objects.filter(pk=self.job.pk, state__in=Job.ACTIVE).update(result={"said": said})


def _chunks(prepared: Prepared, progress: Progress) -> Iterator[tuple[float, Samples]]:
    """Yield each chunk's start and sound. Reporting it stops a job that nobody waits for."""
    for start, end in chunk_spans(prepared.peaks):
        progress(start / (prepared.seconds or 1))
        yield start, read_prepared(prepared.wav, start, end)


def _text(words: Sequence[Word]) -> str:
    return " ".join(word.text for word in words)


def _cues_by_speaker(passages: Sequence[Passage], speakers: Sequence[int]) -> list[Cue]:
    """Cut the passages wherever the speaker of their words changes, and call each by a letter."""
    cues, numbers = [], iter(speakers)
    for passage in passages:
        for number, run in itertools.groupby(passage.words, lambda _: next(numbers)):
            words, letter = list(run), string.ascii_uppercase[number - 1]
            cues.append(Cue(words[0].start_seconds, words[-1].end_seconds, _text(words), letter))
    return cues


STAGES = [TranscribeRequest]
