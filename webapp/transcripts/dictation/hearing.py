"""The program that hears one dictation with our own recogniser. `listener.py` runs it.

Its standard input is a socket. It writes an empty line once it has loaded its models. It then reads
a line of JSON with the sound's `rate_hz` and `origin_seconds`, and after that 16-bit samples. It
answers with lines of JSON, each with the `phrases` that have ended and the `partial` text of the
next.
"""

import contextlib
import io
import json
import signal
import socket
import sys
from collections.abc import Iterable

import django
import soxr

from recognizer.language import get_language
from recognizer.speech.audio import SAMPLE_RATE_HZ, from_pcm16
from recognizer.speech.decoding import Recognizer
from recognizer.speech.dictation import Phrase, PhraseListener
from recognizer.speech.models import general_ngram

_STEPS_PER_SECOND = 8


def _live_recognizer(language_code: str) -> Recognizer:
    """Returns a recogniser of open speech, with the models that the site has in use."""
    django.setup()
    from django.db import connection

    from webapp.registry import live

    language = get_language(language_code)
    with contextlib.closing(connection):
        promoted, scorer = live.ngram(language.code), live.phone_scorer(language.code)
    ngram = promoted.ngram if promoted else general_ngram(language)
    return Recognizer(ngram.network(), language, scorer, runners_up=0)


def _hear(stream: io.BufferedIOBase, recognizer: Recognizer) -> None:
    def tell(phrases: Iterable[Phrase]) -> None:
        ended = [(start, end, [word.as_json() for word in words]) for start, end, words in phrases]
        news = {"phrases": ended, "partial": listener.partial_text()}
        stream.write(f"{json.dumps(news)}\n".encode())
        stream.flush()

    stream.write(b"\n")
    stream.flush()
    if not (header := stream.readline()):
        return
    sound = json.loads(header)
    listener = PhraseListener(recognizer, sound["origin_seconds"])
    resampler = soxr.ResampleStream(sound["rate_hz"], SAMPLE_RATE_HZ, 1)
    while pcm := stream.read(sound["rate_hz"] // _STEPS_PER_SECOND * 2):
        tell(listener.feed(resampler.resample_chunk(from_pcm16(pcm))))
    tell(listener.finish())


if __name__ == "__main__":
    # Ctrl-C is for the site, whose terminal needs no traceback from here.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    with contextlib.suppress(ConnectionError), socket.socket(fileno=0).makefile("rwb") as site:
        _hear(site, _live_recognizer(sys.argv[1]))
