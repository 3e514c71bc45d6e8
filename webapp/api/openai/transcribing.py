"""The two audio endpoints that programs written for OpenAI's API expect."""

import json
import time
from typing import IO, cast

from django.http import HttpResponse, JsonResponse

from recognizer import InputError
from recognizer.files import plain_line
from recognizer.language import AUTO, get_language
from recognizer.speech import PHONE_SCORERS, TRANSCRIBERS
from recognizer.speech.audio import SoundTrack, at_speed, encode_audio, resample
from recognizer.speech.dictation import BEST
from tts import SYNTHESISERS
from webapp.accounts.access import SignedInRequest
from webapp.api.endpoint import endpoint, one_of, sent_file
from webapp.api.transcription import MAX_SECONDS
from webapp.core.errors import error_response
from webapp.corpora.uploads import name_of
from webapp.jobs import control
from webapp.jobs.models import Job
from webapp.registry import live
from webapp.transcripts import engines

_TEXT_FORMATS = ("json", "text", "srt", "vtt", "verbose_json")
_AUDIO_TYPES = {
    "mp3": "audio/mpeg",
    "opus": "audio/ogg",
    "aac": "audio/aac",
    "flac": "audio/flac",
    "wav": "audio/wav",
    "pcm": "audio/pcm",
}
# Clients play `pcm` at this rate, and every encoding can take it.
_SPEECH_RATE_HZ = 24_000
_POLL_SECONDS = 0.05
_PATIENCE_SECONDS = 1800


@endpoint("POST")
def transcriptions(request: SignedInRequest) -> HttpResponse:
    """Transcribe a file in a worker, and answer when it is done."""
    file, model = sent_file(request), request.POST.get("model", "")
    names = [name for name, _label in engines.engine_choices()]
    is_known = model in (*names, BEST) or model in TRANSCRIBERS or model in PHONE_SCORERS
    language = request.POST.get("language") or "es"
    arguments = {
        # OpenAI's own names, such as whisper-1, get the default engine.
        "engine": engines.chosen_engine(model if is_known else ""),
        "language": AUTO if language == AUTO else get_language(language).code,
        "prompt": plain_line(request.POST.get("prompt", ""))[:2000],
        "format": one_of(
            request.POST.get("response_format", "json"), "response_format", _TEXT_FORMATS
        ),
    }
    SoundTrack(cast(IO[bytes], file), name_of(file), MAX_SECONDS)
    job = control.start(
        Job(
            kind="transcribe_request",
            title=name_of(file),
            owner=request.user,
            file=file,
            arguments=arguments,
        )
    )
    try:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while job.is_active and time.monotonic() < deadline:
            time.sleep(_POLL_SECONDS)
            job.refresh_from_db()
    finally:
        job.delete()
    if job.state != Job.State.DONE:
        return (
            error_response(400, job.error)
            if job.error
            else error_response(503, "No worker finished it in time.")
        )
    body = job.result["body"]
    return (
        HttpResponse(body, "text/plain; charset=utf-8")
        if isinstance(body, str)
        else JsonResponse(body)
    )


@endpoint("POST")
def speech(request: SignedInRequest) -> HttpResponse:
    """Say a text, with the synthesiser that `model` names or else with the site's."""
    try:
        wanted = json.loads(request.body)
        text, speed = wanted["input"].strip(), float(wanted.get("speed") or 1)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise InputError("Send a JSON object with the text as `input`.") from None
    encoding = one_of(wanted.get("response_format") or "mp3", "response_format", _AUDIO_TYPES)
    if not 0.25 <= speed <= 4:
        raise InputError("`speed` must be from 0.25 to 4.")
    language = get_language(str(wanted.get("language") or "es")).code
    model = str(wanted.get("model"))
    voice = live.named_voice(model, language) if model in SYNTHESISERS else live.voice(language)
    samples = voice.say(text)
    if voice.rate_hz != _SPEECH_RATE_HZ:
        samples = resample(samples, voice.rate_hz, _SPEECH_RATE_HZ)
    if speed != 1:
        samples = at_speed(samples, _SPEECH_RATE_HZ, speed)
    return HttpResponse(encode_audio(samples, _SPEECH_RATE_HZ, encoding), _AUDIO_TYPES[encoding])
