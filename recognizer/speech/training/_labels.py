"""Labels a recording with the phones that its text stands for."""

from recognizer.language import PHONES, Pronunciation, get_language, phones_from_ipa, with_seseo
from recognizer.speech.training._corpus import CorpusRecording
from recognizer.speech.training._espeak import espeak_ipa

#: The network's outputs. The CTC blank comes first.
SYMBOLS = ("", *PHONES)
# Languages whose spelling espeak-ng reads reliably. The teacher labels the others by ear.
_ESPEAK_VOICES = {"en": "en-us", "pt": "pt-br"} | {
    code: code for code in "ca it eu el eo ia id ro fi tr cs pl hu sl mt lv".split()
}


def spoken_phones(recording: CorpusRecording) -> Pronunciation:
    """Returns the phones of the recording's text, or none if it is no sure guide to them."""
    code, _, region = recording.language.partition("-")
    if code == "es":
        spanish = get_language(code)
        words = [spanish.pronunciations(word) for word in spanish.words(recording.text)]
        accented = tuple if region in ("", "ES") else with_seseo
        return tuple(phone for variants in words if variants for phone in accented(variants[0]))
    if code in _ESPEAK_VOICES:
        return phones_from_ipa(espeak_ipa(recording.text.lower(), _ESPEAK_VOICES[code]))
    return ()
