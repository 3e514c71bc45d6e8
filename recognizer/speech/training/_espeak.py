"""Gets IPA and speech from espeak-ng, which only recipes and benchmarks need, never the site."""

import re
import subprocess

from recognizer import InputError
from recognizer.speech.audio import Samples, read_audio


def espeak_ipa(text: str, voice: str) -> str:
    """Returns the text as one line of IPA, with its words apart and no punctuation."""
    language_switches = r"\([a-z-]+\)"
    ipa = _espeak(text, "-q", "--ipa", "-v", voice).decode()
    return " ".join(re.sub(language_switches, "", ipa).split())


def espeak_speech(text: str, voice: str, words_per_minute: int = 175) -> Samples:
    """Returns the text as one of espeak-ng's voices says it."""
    return read_audio(_espeak(text, "--stdout", "-v", voice, "-s", str(words_per_minute)))


def _espeak(text: str, *options: str) -> bytes:
    command = ["espeak-ng", *options, "--stdin"]
    try:
        return subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    except FileNotFoundError as error:
        raise InputError("This recipe needs the espeak-ng program.") from error
