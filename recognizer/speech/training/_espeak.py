"""IPA from espeak-ng. Only recipes and benchmarks need that program, never the site."""

import re
import subprocess

from recognizer._errors import InputError


def espeak_ipa(text: str, voice: str) -> str:
    """One line of IPA, words apart, with no punctuation."""
    try:
        run = subprocess.run(
            ["espeak-ng", "-q", "--ipa", "-v", voice, "--stdin"],
            input=text,
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
    except FileNotFoundError as error:
        raise InputError("This recipe needs the espeak-ng program.") from error
    language_switches = r"\([a-z-]+\)"
    return " ".join(re.sub(language_switches, "", run.stdout).split())
