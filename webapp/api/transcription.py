"""The job behind /v1/audio/transcriptions. It has no corpus, and is deleted once answered."""

from typing import Any

from recognizer.speech._media import SoundTrack
from recognizer.speech.dictation._engines import transcribed
from recognizer.speech.dictation._prepared import chunks, read_prepared
from recognizer.speech.exchange._cues import Cue, Script
from recognizer.speech.exchange._formats import FORMATS
from recognizer.speech.exchange._plain import as_json
from webapp.jobs.stages import Part, Progress, Stage
from webapp.transcripts.audio import Prepared
from webapp.transcripts.engines import load_engine

MAX_SECONDS = 1800


class TranscribeRequest(Stage[Script]):
    def work(self, part: Part, progress: Progress) -> Script:
        wanted = self.job.arguments
        engine = load_engine(wanted["engine"], wanted["language"], wanted["prompt"].split())
        with self.job.file.open("rb") as file:
            blocks = SoundTrack(file, self.job.title, MAX_SECONDS).blocks()
            prepared = Prepared.of(blocks, lambda seconds: progress(0))
        cues = []
        with prepared.wav:
            for chunk in chunks(prepared.peaks):
                for start, end, words in transcribed(
                    read_prepared(prepared.wav, *chunk), engine, chunk[0]
                ):
                    cues.append(Cue(start, end, " ".join(word.text for word in words), words=words))
                    progress(end / prepared.seconds)
        return Script(self.job.title, prepared.seconds, wanted["language"], cues, [engine.version])

    def store(self, result: Script) -> None:
        self.job.model_version = result.models[0]
        self.job.result = {"body": _body(result, self.job.arguments["format"])}


def _body(script: Script, response_format: str) -> str | dict[str, Any]:
    content = as_json(script)
    if response_format in FORMATS and response_format != "json":
        return FORMATS[response_format].write(script)
    if response_format == "verbose_json":
        words = [word for segment in content["segments"] for word in segment["words"]]
        return {"task": "transcribe", **content, "words": words}
    return {"text": content["text"]} if response_format == "json" else f"{content['text']}\n"


STAGES = [TranscribeRequest]
