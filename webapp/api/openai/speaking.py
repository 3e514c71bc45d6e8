"""The endpoint that says a text, and sends each phrase as soon as it is made."""

import base64
import itertools
import json
from collections.abc import AsyncGenerator, Iterator

from asgiref.sync import sync_to_async
from django.http import HttpResponse, HttpResponseBase

from recognizer import InputError
from recognizer.language import get_language
from recognizer.speech.audio import Samples, at_speed, encode_audio, encode_stream, resample
from tts import SYNTHESISERS, Synthesiser, said_in_pieces
from webapp.accounts.access import SignedInRequest
from webapp.api.endpoint import endpoint, one_of, release_database
from webapp.api.openai.events import Event, event_stream, streamed
from webapp.registry import live

_AUDIO_TYPES = {
    "mp3": "audio/mpeg",
    "opus": "audio/ogg",
    "aac": "audio/aac",
    "flac": "audio/flac",
    "wav": "audio/wav",
    "pcm": "audio/pcm",
}
# Their headers give their length, and many programs cannot read them without it.
_WHOLE_UNLESS_ASKED = ("flac", "wav")
# Clients play `pcm` at this rate, and every encoding can take it.
_RATE_HZ = 24_000


@endpoint("POST")
def speech(request: SignedInRequest) -> HttpResponseBase:
    """Say a text, with the synthesiser that `model` names or else with the site's."""
    try:
        wanted = json.loads(request.body)
        text, speed = wanted["input"].strip(), float(wanted.get("speed") or 1)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
        raise InputError("Send a JSON object with the text as `input`.") from None
    encoding = one_of(wanted.get("response_format") or "mp3", "response_format", _AUDIO_TYPES)
    if stream_format := wanted.get("stream_format"):
        one_of(stream_format, "stream_format", ("audio", "sse"))
    if not 0.25 <= speed <= 4:
        raise InputError("`speed` must be from 0.25 to 4.")
    language = get_language(str(wanted.get("language") or "es")).code
    model = str(wanted.get("model"))
    voice = live.named_voice(model, language) if model in SYNTHESISERS else live.voice(language)
    release_database()
    if encoding in _WHOLE_UNLESS_ASKED and not stream_format:
        content = encode_audio(_as_asked(voice.say(text), voice, speed), _RATE_HZ, encoding)
        return HttpResponse(content, _AUDIO_TYPES[encoding])
    pieces = (_as_asked(piece, voice, speed) for piece in said_in_pieces(voice, text))
    # A text that cannot be said is refused at its first phrase, while there is a status to give.
    chunks = _in_turn(encode_stream(itertools.chain([next(pieces)], pieces), _RATE_HZ, encoding))
    if stream_format == "sse":
        return event_stream(_events(chunks))
    return streamed(chunks, _AUDIO_TYPES[encoding])


def _as_asked(samples: Samples, voice: Synthesiser, speed: float) -> Samples:
    if voice.rate_hz != _RATE_HZ:
        samples = resample(samples, voice.rate_hz, _RATE_HZ)
    return samples if speed == 1 else at_speed(samples, _RATE_HZ, speed)


async def _in_turn(chunks: Iterator[bytes]) -> AsyncGenerator[bytes, None]:
    """Make each chunk only once the last is sent, so that a client that leaves stops the voice."""
    while chunk := await sync_to_async(lambda: next(chunks, b""))():
        yield chunk


async def _events(chunks: AsyncGenerator[bytes, None]) -> AsyncGenerator[Event, None]:
    async for chunk in chunks:
        yield {"type": "speech.audio.delta", "audio": base64.b64encode(chunk).decode()}
    yield {"type": "speech.audio.done"}
