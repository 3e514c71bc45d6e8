"""The job behind /v1/audio/transcriptions. It has no corpus, and is deleted once answered."""

import functools
import statistics
from typing import Any

from recognizer.language import AUTO
from recognizer.speech import Hints
from recognizer.speech.audio import SoundTrack
from recognizer.speech.dictation import Passage, chunk_spans, read_prepared, transcribed
from recognizer.speech.exchange import FORMATS, Cue, Script, script_as_json
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.audio import Prepared
from webapp.transcripts.engines import load_transcriber

MAX_SECONDS = 1800


class TranscribeRequest(Stage[Script]):
    """Transcribes the file that came with a request, and keeps the answer's body in the job."""

    def work(self, part: Part, progress: Progress) -> Script:
        wanted = self.job.arguments
        engine_in = functools.cache(functools.partial(load_transcriber, wanted["engine"]))
        hints = Hints(wanted["prompt"].split())
        with self.job.file.open("rb") as file:
            blocks = SoundTrack(file, self.job.title, MAX_SECONDS).blocks()
            prepared = Prepared.of(blocks, lambda seconds: progress(0))
        passages: list[Passage] = []
        with prepared.wav:
            for start, end in chunk_spans(prepared.peaks):
                samples = read_prepared(prepared.wav, start, end)
                for passage in transcribed(samples, engine_in, wanted["language"], start, hints):
                    passages.append(passage)
                    progress(passage.end / prepared.seconds)
        cues = [
            Cue(p.start, p.end, " ".join(w.text for w in p.words), words=p.words) for p in passages
        ]
        language = statistics.mode(
            [p.language for p in passages] or [wanted["language"].replace(AUTO, "es")]
        )
        return Script(
            self.job.title, prepared.seconds, language, cues, [engine_in(language).version]
        )

    def store(self, result: Script) -> None:
        self.job.model_version = result.models[0]
        self.job.result = {"body": _body(result, self.job.arguments["format"])}


def _body(script: Script, response_format: str) -> str | dict[str, Any]:
    content = script_as_json(script)
    if response_format in FORMATS and response_format != "json":
        return FORMATS[response_format].write(script)
    if response_format == "verbose_json":
        words = [word for segment in content["segments"] for word in segment["words"]]
        return {"task": "transcribe", **content, "words": words}
    return {"text": content["text"]} if response_format == "json" else f"{content['text']}\n"


STAGES = [TranscribeRequest]
