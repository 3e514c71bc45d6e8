"""The endpoints that write down a file's speech, in its own language or in English."""

import contextlib
import json
from collections.abc import AsyncGenerator, Collection
from typing import IO, Any, cast

from asgiref.sync import sync_to_async
from django.http import HttpResponse, HttpResponseBase, JsonResponse, QueryDict

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import AUTO, LANGUAGES, base_code, get_language
from recognizer.speech import PHONE_SCORERS, TRANSCRIBERS
from recognizer.speech.audio import SoundTrack
from recognizer.speech.dictation import BEST
from recognizer.speech.speakers import SPEAKER_COUNTS
from webapp.accounts.access import SignedInRequest
from webapp.api.endpoint import endpoint, one_of, sent_file
from webapp.api.openai.answers import DIARIZED, RESPONSE_FORMATS
from webapp.api.openai.events import Event, event_stream
from webapp.api.openai.waiting import followed
from webapp.api.transcription import MAX_SECONDS
from webapp.core.errors import error_response
from webapp.corpora.uploads import name_of
from webapp.jobs.models import Job
from webapp.transcripts import engines

_MAX_PROMPT_CHARACTERS = 2000
_MAX_LANGUAGE_CHARACTERS = 35


@endpoint("POST")
async def transcriptions(request: SignedInRequest) -> HttpResponseBase:
    """Transcribe a file in a worker, and answer when it is done or as it goes."""
    job = await sync_to_async(_requested_job)(request, "transcribe", (*RESPONSE_FORMATS, DIARIZED))
    if request.POST.get("stream", "").lower() == "true":
        return event_stream(_events(job))
    return await _whole_answer(job)


@endpoint("POST")
async def translations(request: SignedInRequest) -> HttpResponseBase:
    """Write a file's speech in English, in a worker, and answer when it is done."""
    job = await sync_to_async(_requested_job)(request, "translate", RESPONSE_FORMATS)
    return await _whole_answer(job)


def _requested_job(request: SignedInRequest, task: str, formats: Collection[str]) -> Job:
    """Check a request, and return the job that would answer it, not yet saved."""
    file, fields = sent_file(request), request.POST
    prompt = " ".join([*fields.getlist("keywords[]"), fields.get("prompt", "")])
    arguments: dict[str, Any] = {
        "task": task,
        "engine": _engine(fields.get("model", ""), default=BEST if task == "translate" else ""),
        "language": _language(fields.get("language", "")),
        "among": list(map(_language, fields.getlist("languages[]"))),
        "prompt": plain_line(prompt)[:_MAX_PROMPT_CHARACTERS],
        "format": one_of(fields.get("response_format", "json"), "response_format", formats),
    }
    if arguments["format"] == DIARIZED:
        arguments["speakers"] = _speaker_count(fields)
    SoundTrack(cast(IO[bytes], file), name_of(file), MAX_SECONDS)
    return Job(
        kind="transcribe_request",
        title=name_of(file),
        owner=request.user,
        file=file,
        arguments=arguments,
    )


def _engine(model: str, default: str) -> str:
    """Return the engine that `model` names. OpenAI's own names, such as whisper-1, name none."""
    names = [name for name, _label in engines.engine_choices()]
    is_known = model in (*names, BEST) or model in TRANSCRIBERS or model in PHONE_SCORERS
    return engines.chosen_engine(model if is_known else default)


def _language(written: str) -> str:
    """Return a language's code. If it is not installed, only the engine can tell if it knows it."""
    code = plain_line(written)[:_MAX_LANGUAGE_CHARACTERS]
    if code in ("", AUTO):
        return code
    return get_language(code).code if base_code(code) in LANGUAGES else base_code(code)


def _speaker_count(fields: QueryDict) -> int | None:
    if "known_speaker_references[]" in fields:
        raise InputError("`known_speaker_references` is not supported: speakers are A, B, C…")
    counts = [str(count) for count in SPEAKER_COUNTS]
    return int(one_of(fields["speakers"], "speakers", counts)) if "speakers" in fields else None


async def _whole_answer(job: Job) -> HttpResponse:
    async with contextlib.aclosing(followed(job)) as looks:
        async for _ in looks:
            pass
    if job.state != Job.State.DONE:
        return _failure(job)
    if isinstance(body := job.result["body"], str):
        return HttpResponse(body, "text/plain; charset=utf-8")
    return JsonResponse(body)


async def _events(job: Job) -> AsyncGenerator[Event, None]:
    """Yield each segment's text as it is heard, then any speakers' segments, then the whole."""
    sent_count = 0
    async with contextlib.aclosing(followed(job)) as looks:
        async for _ in looks:
            if not (fresh := job.result.get("said", [])[sent_count:]):
                yield None
            for text in fresh:
                yield {"type": "transcript.text.delta", "delta": f" {text}" if sent_count else text}
                sent_count += 1
    if job.state != Job.State.DONE:
        yield json.loads(_failure(job).content)
        return
    if job.arguments["format"] == DIARIZED:
        for segment in job.result["body"]["segments"]:
            yield segment
    yield {"type": "transcript.text.done", "text": " ".join(job.result.get("said", []))}


def _failure(job: Job) -> JsonResponse:
    if job.state == Job.State.FAILED:
        return error_response(400, job.error)
    if job.state == Job.State.CANCELLED:
        # A client would try again after any status from 500 up.
        return error_response(400, "The job was cancelled on the site.")
    return error_response(503, "No worker finished it in time.")
